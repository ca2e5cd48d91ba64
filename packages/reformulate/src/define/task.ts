import {
  atom,
  BOOLEAN,
  compound,
  didYouMean,
  equals,
  type Formula,
  type Functor,
  freeVariables,
  InputError,
  parseFormula,
  theoriesIn,
  type Variable,
  type Vocabulary,
  variable,
  vocabularyOf,
} from '@craigtab/syntax';

/** What is to be defined, and from what. Give either `target` or `query`. */
export interface DefinitionTask {
  /** A predicate, function or constant of the theory, as `name` or `name/arity`. */
  readonly target?: string;
  /** A formula with free variables. */
  readonly query?: string | Formula;
  /**
   * The predicates that may be used. `name:+` may occur only positively, and `name:-` only negatively. If functions or
   * constants are listed too, or the target is one, or the theory has numbers or arrays, then no others may be used.
   */
  readonly using: readonly string[];
}

/** A task with its names looked up. */
export interface ResolvedTask {
  readonly target: Formula;
  readonly variables: readonly Variable[];
  readonly predicates: readonly Functor[];
  readonly positive: ReadonlySet<Functor>;
  readonly negative: ReadonlySet<Functor>;
  /** The functions and constants that may not be used. */
  readonly hidden: readonly Functor[];
}

const functionsOf = ({ functions }: Vocabulary): Functor[] => [...functions].filter(({ origin }) => origin === 'user');

const predicatesOf = ({ positive, negative }: Vocabulary): Functor[] =>
  [...new Set([...positive, ...negative])].filter(({ interpreted }) => !interpreted);

export function resolveTask(theory: readonly Formula[], task: DefinitionTask): ResolvedTask {
  const vocabulary = vocabularyOf(theory);
  const target = targetOf(task, vocabulary);
  const predicates = [...new Set([...predicatesOf(vocabulary), ...predicatesOf(vocabularyOf([target]))])];
  const [positive, negative] = [new Set<Functor>(), new Set<Functor>()];
  const functions = functionsOf(vocabularyOf([...theory, target]));
  const usable = new Set<Functor>();
  for (const entry of task.using) {
    const [, name, sign] = /^(.*?)(?:\s*:\s*([+-]))?$/s.exec(entry) as RegExpExecArray;
    for (const symbol of named(name, predicates, functions)) {
      if (symbol.sort !== BOOLEAN) {
        if (sign) throw new InputError(`${symbol.name} is no predicate, and so has no polarity.`);
        usable.add(symbol);
        continue;
      }
      if (sign !== '-') positive.add(symbol);
      if (sign !== '+') negative.add(symbol);
    }
  }
  const isOfFunction = task.target !== undefined && target.kind === 'atom' && target.symbol.interpreted;
  const hides = usable.size > 0 || isOfFunction || theoriesIn(theory).length > 0;
  const hidden = hides ? functions.filter((symbol) => !usable.has(symbol)) : [];
  return { target, variables: freeVariables(target), predicates, positive, negative, hidden };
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
  const [symbol, other] = named(target as string, predicates, functionsOf(vocabulary));
  if (other)
    throw new InputError(
      `Several ${symbol.sort === BOOLEAN ? 'predicates' : 'functions'} are named ${symbol.name}. Choose one, as in ${symbol.name}/${symbol.arity}.`,
    );
  const sorts = symbol.sort === BOOLEAN ? symbol.argumentSorts : [...symbol.argumentSorts, symbol.sort];
  const args = sorts.map((sort, at) => variable(sorts.length <= 3 ? 'xyz'[at] : `x${at + 1}`, sort));
  return symbol.sort === BOOLEAN ? atom(symbol, args) : equals(compound(symbol, args.slice(0, -1)), args[symbol.arity]);
}

/** A name that a predicate has means no function. */
function named(given: string, predicates: readonly Functor[], functions: readonly Functor[] = []): Functor[] {
  const spellings = ({ name, arity }: Functor): string[] => [
    name,
    `${name}/${arity}`,
    `'${name}'`,
    `'${name}'/${arity}`,
  ];
  for (const symbols of [predicates, functions]) {
    const found = symbols.filter((symbol) => spellings(symbol).includes(given));
    if (found.length > 0) return found;
  }
  const names = [...predicates, ...functions].map((symbol) => spellings(symbol)[given.includes('/') ? 1 : 0]);
  throw new InputError(
    `The theory has no predicate${functions.length > 0 ? ' or function' : ''} ${JSON.stringify(given)}.${didYouMean(given, names)}`,
  );
}
