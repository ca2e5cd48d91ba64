/** The syntactic conditions on a Craig-Lyndon interpolant (the paper's `def-cli`). */
import {
  type Expression,
  type Formula,
  type Functor,
  freeVariables,
  isNumeric,
  subexpressions,
  type Variable,
  type Vocabulary,
  vocabularyOf,
} from '@craigtab/syntax';

/** Why the formula is not a sentence in the shared vocabulary, or nothing if it is one. */
export function vocabularyFault(formula: Formula, shared: Vocabulary): string | undefined {
  const [free] = unbound(formula);
  if (free) return `the variable ${free.name} is free`;
  const used = vocabularyOf([formula]);
  const named = ({ name, arity }: Functor): string => `${name}/${arity}`;
  for (const symbol of used.functions) {
    if (!shared.functions.has(symbol) && !symbol.interpreted)
      return `the function ${named(symbol)} does not occur in both F and G`;
  }
  for (const polarity of ['positive', 'negative'] as const) {
    for (const symbol of used[polarity]) {
      if (shared[polarity].has(symbol) || (symbol.interpreted && isNumeric(symbol.argumentSorts[0]))) continue;
      return `the predicate ${named(symbol)} does not occur ${polarity}ly in both F and G`;
    }
  }
  return undefined;
}

/** The variables of the prefix are set aside first: listing thousands of them for each part would be quadratic. */
function unbound(formula: Formula): readonly Variable[] {
  const prefix = new Set<Expression>();
  let matrix = formula;
  for (; matrix.kind === 'forall' || matrix.kind === 'exists'; matrix = matrix.body) {
    for (const variable of matrix.variables) prefix.add(variable);
  }
  for (const part of subexpressions([matrix])) {
    if (part.kind !== 'variable' || prefix.has(part)) continue;
    return freeVariables(matrix, new Map([...prefix].map((bound) => [bound, []])));
  }
  return [];
}
