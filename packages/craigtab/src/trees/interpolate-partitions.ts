/**
 * Tree interpolants by iterated interpolation. Each node v but the root gets a formula I(v) such that
 *
 *     F(v) ∧ I(c₁) ∧ … ∧ I(cₙ) ⊨ I(v)      for the children c₁, …, cₙ of v, where I(root) is false,
 *
 * in the vocabulary that the subtree of v shares with the rest. Interpolants that are lifted one by one from a single
 * proof need not fit together in this way. So each link gets a checked tableau of its own, whose left side is just the
 * premise above. The right side is what is left of the tree, with I(v) in place of each subtree that is done.
 */
import {
  atom,
  type Formula,
  type Functor,
  forall,
  not,
  numberedVariable,
  or,
  type Partition,
  type Statement,
  TRUE,
  vocabularyOf,
} from '@craigtab/syntax';
import { interpolate } from '../interpolate.ts';
import type { Choices, SearchOptions } from '../options.ts';
import type { Disproved, Undecided } from '../results.ts';
import { shareTime } from '../share-time.ts';

/** The options for more than two sides. The time limit is for the whole call. */
export interface TreeOptions extends SearchOptions, Choices {
  /** What every link may use. Its symbols count as shared. */
  readonly background?: readonly Statement[];
}

/** `disproved` means that the parts are satisfiable together. */
export type TreeResult =
  { readonly status: 'proved'; readonly interpolants: readonly Formula[] } | Disproved | Undecided;

interface Hints {
  /** Statements that are known to suffice. */
  readonly core?: ReadonlySet<Statement>;
  /** A shared predicate may have either polarity. Then a ground problem never needs a quantifier. */
  readonly anyPolarity?: boolean;
}

/** The interpolants of all partitions but the last, which is the root. */
export async function interpolatePartitions(
  partitions: readonly Partition[],
  options: TreeOptions,
  { core, anyPolarity }: Hints = {},
): Promise<TreeResult> {
  const needed = (statements: readonly Statement[] = []): Statement[] =>
    statements.filter((each) => core?.has(each) ?? true);
  const time = shareTime(options);
  const interpolants: Formula[] = [];
  /** The interpolants of the finished subtrees whose parent is still to come. */
  const waiting = new Map<number, Statement>();
  let proved = core !== undefined;
  for (const [at, { statements, children }] of partitions.slice(0, -1).entries()) {
    const left = [...children.flatMap((child) => waiting.get(child) ?? []), ...needed(statements)];
    for (const child of children) waiting.delete(child);
    if (left.length === 0 && proved && at < partitions.length - 2) {
      interpolants.push(TRUE);
      continue;
    }
    const right = [...waiting.values(), ...partitions.slice(at + 1).flatMap((later) => needed(later.statements))];
    // On the left the background serves each link, and none of its own symbols reaches an interpolant.
    const premises = left.concat(needed(options.background));
    const sides = { left: premises, right, background: anyPolarity ? tautologies(premises, right) : [] };
    const result = await interpolate(sides, { ...time.options(), kind: 'craig' });
    if (result.status === 'disproved' && proved)
      throw new Error(`The parts are satisfiable at link ${at + 1}, after a refutation.`);
    if (result.status !== 'proved') return result;
    proved = true;
    interpolants.push(result.interpolant);
    if (result.interpolant !== TRUE)
      waiting.set(at, { name: `interpolant_${at + 1}`, role: 'axiom', formula: result.interpolant });
  }
  return { status: 'proved', interpolants };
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
