import {
  atom,
  type Entailment,
  type Formula,
  type Functor,
  forall,
  not,
  numberedVariable,
  or,
  type Partition,
  type Statement,
  vocabularyOf,
} from '@craigtab/syntax';
import type { Choices, SearchOptions } from '../options.ts';
import type { Disproved, Undecided } from '../results.ts';
import type { SharedTime } from '../share-time.ts';
import type { Reasoner } from './reasoner.ts';

/** The options for more than two sides. The time limit is for the whole call. */
export interface TreeOptions extends SearchOptions, Choices {
  /** What every link may use. Its symbols count as shared. */
  readonly background?: readonly Statement[];
}

/** `disproved` means that the parts are satisfiable together. */
export type TreeResult =
  { readonly status: 'proved'; readonly interpolants: readonly Formula[] } | Disproved | Undecided;

/** A tree to interpolate, with just the statements that are needed. */
export interface TreeTask {
  readonly partitions: readonly Partition[];
  readonly background: readonly Statement[];
  /** A shared predicate may have either polarity. Then a ground problem never needs a quantifier. */
  readonly anyPolarity: boolean;
  readonly reasoner: Reasoner;
  readonly time: SharedTime<TreeOptions>;
}

export const stated = (formula: Formula, node: number): Statement => ({
  name: `interpolant_${node + 1}`,
  role: 'axiom',
  formula,
});

/** On the left the background serves each link, and none of its own symbols reaches an interpolant. */
export function sidesOf(
  { background, anyPolarity }: TreeTask,
  premises: readonly Statement[],
  right: readonly Statement[],
): Entailment {
  const left = [...premises, ...background];
  return { left, right, background: anyPolarity ? tautologies(left, right) : [] };
}

/** As background these add no clause, and allow each shared predicate both polarities. */
function tautologies(left: readonly Statement[], right: readonly Statement[]): Statement[] {
  const [ofLeft, ofRight] = [left, right].map((statements): Set<Functor> => {
    const { positive, negative } = vocabularyOf(statements.map(({ formula }) => formula));
    return new Set([...positive, ...negative]);
  });
  return [...ofLeft]
    .filter((symbol) => ofRight.has(symbol) && symbol.arity > 0 && !symbol.interpreted)
    .map((symbol) => {
      const variables = symbol.argumentSorts.map((sort, at) => numberedVariable(at, sort));
      const general = atom(symbol, variables);
      return { name: 'tautology', role: 'axiom', formula: forall(variables, or([general, not(general)])) };
    });
}
