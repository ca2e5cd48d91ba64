import {
  atom,
  didYouMean,
  type Formula,
  type Functor,
  freeVariables,
  InputError,
  parseFormula,
  type Variable,
  type Vocabulary,
  variable,
  vocabularyOf,
} from '@craigtab/syntax';

/** What is to be defined, and from what. Give either `target` or `query`. */
export interface DefinitionTask {
  /** A predicate of the theory, as `name` or `name/arity`. */
  readonly target?: string;
  /** A formula with free variables. */
  readonly query?: string | Formula;
  /** The predicates that may be used. `name:+` may occur only positively, and `name:-` only negatively. */
  readonly using: readonly string[];
}

/** A task with its names looked up. */
export interface ResolvedTask {
  readonly target: Formula;
  readonly variables: readonly Variable[];
  readonly predicates: readonly Functor[];
  readonly positive: ReadonlySet<Functor>;
  readonly negative: ReadonlySet<Functor>;
}

const predicatesOf = ({ positive, negative }: Vocabulary): Functor[] =>
  [...new Set([...positive, ...negative])].filter(({ interpreted }) => !interpreted);

export function resolveTask(theory: readonly Formula[], task: DefinitionTask): ResolvedTask {
  const vocabulary = vocabularyOf(theory);
  const target = targetOf(task, vocabulary);
  const predicates = [...new Set([...predicatesOf(vocabulary), ...predicatesOf(vocabularyOf([target]))])];
  const [positive, negative] = [new Set<Functor>(), new Set<Functor>()];
  for (const entry of task.using) {
    const [, name, sign] = /^(.*?)(?:\s*:\s*([+-]))?$/s.exec(entry) as RegExpExecArray;
    for (const symbol of named(name, predicates)) {
      if (sign !== '-') positive.add(symbol);
      if (sign !== '+') negative.add(symbol);
    }
  }
  return { target, variables: freeVariables(target), predicates, positive, negative };
}

function targetOf({ target, query }: DefinitionTask, vocabulary: Vocabulary): Formula {
  if ((target === undefined) === (query === undefined))
    throw new InputError('Give either a target or a query to define.');
  const predicates = predicatesOf(vocabulary);
  if (typeof query === 'object') return query;
  if (query !== undefined) {
    const symbols = [...predicates, ...vocabulary.functions];
    const formula = parseFormula(query, { file: 'query', symbols, freeVariables: true });
    const foreign = predicatesOf(vocabularyOf([formula])).find((symbol) => !predicates.includes(symbol));
    if (foreign) named(`${foreign.name}/${foreign.arity}`, predicates);
    return formula;
  }
  const [symbol, other] = named(target as string, predicates);
  if (other)
    throw new InputError(
      `Several predicates are named ${symbol.name}. Choose one, as in ${symbol.name}/${symbol.arity}.`,
    );
  const nameAt = (at: number): string => (symbol.arity <= 3 ? 'xyz'[at] : `x${at + 1}`);
  return atom(
    symbol,
    symbol.argumentSorts.map((sort, at) => variable(nameAt(at), sort)),
  );
}

function named(given: string, predicates: readonly Functor[]): Functor[] {
  const spellings = ({ name, arity }: Functor): string[] => [
    name,
    `${name}/${arity}`,
    `'${name}'`,
    `'${name}'/${arity}`,
  ];
  const found = predicates.filter((symbol) => spellings(symbol).includes(given));
  if (found.length > 0) return found;
  const names = predicates.map((symbol) => spellings(symbol)[given.includes('/') ? 1 : 0]);
  throw new InputError(`The theory has no predicate ${JSON.stringify(given)}.${didYouMean(given, names)}`);
}
