/**
 * Small by default: the paper's interpolant first, and then ever smaller ones for as long as the effort lasts. Each is
 * lifted from a ground formula that a SAT solver has shown to separate instances of the two sides.
 */
import {
  and,
  type Entailment,
  type Formula,
  type Literal,
  negate,
  sharedVocabulary,
  subexpressions,
  type Vocabulary,
} from '@craigtab/syntax';
import type { SatSolver, SidedTableau } from '@craigtab/tableau';
import { areGround } from '@craigtab/tableau';
import { type ClausalProblem, type CraigOptions, craigInterpolant } from '../craig/craig-interpolant.ts';
import { ownerAmong } from '../craig/lift.ts';
import { vocabularyFault } from '../craig/vocabulary-fault.ts';
import type { Prover } from '../drop-parts.ts';
import { usedPart } from '../used-part.ts';
import { BestSentence } from './best-sentence.ts';
import { Candidates, type Means } from './candidates.ts';
import { Encoding } from './encoding.ts';
import { availableInstances, GroundProblem } from './ground-problem.ts';
import type { Bundle } from './lemmas.ts';
import { Work } from './work.ts';

/** The options of `smallInterpolants`. */
export interface SmallOptions extends CraigOptions {
  /** Makes a SAT solver with no clause, such as `createSolver` of `@craigtab/prover-sat` does. */
  readonly createSolver: () => SatSolver;
  /** A first-order prover, which may show that a part is needless where the proof's instances do not. */
  readonly proves?: Prover;
  /** A factor on the work: 1 by default, and 0 for the paper's interpolant alone. */
  readonly effort?: number;
  /** Each clause of the tableau stays on its side, and the grounding constant stays in place. */
  readonly keepSides?: boolean;
  /**
   * Keeps the sides too, and goes on to the strongest or the weakest interpolant of the proof's instances, even if that
   * is larger. If that takes too much work, the results stay equivalent to the paper's interpolant.
   */
  readonly prefer?: 'strong' | 'weak';
}

/** The work at an effort of 1. */
const STEPS = { fixed: 1_500_000, perInstance: 300 };
/** The solvers hold each instance several times over, so a larger proof keeps its first interpolant. */
const MOST_INSTANCES = 200_000;

/** A sentence this small is read at a glance, and worth neither starting a prover nor going through a long proof. */
const MOST_LEFT_ALONE = 2;

type Results = Generator<Formula | undefined, void>;

/**
 * Interpolants from a ground tableau that `checkTableau` has passed against `clausify(entailment)`. Each is smaller
 * than the one before, or as small with fewer quantified variables, but see `prefer`. `undefined` ends a turn.
 */
export function* smallInterpolants(tableau: SidedTableau, problem: ClausalProblem, options: SmallOptions): Results {
  const { effort = 1, constantSide, prefer, checkpoint, createSolver, proves } = options;
  const { formula, groundInterpolant } = craigInterpolant(tableau, problem, options);
  if (effort === 0) return yield formula;
  const isGround = areGround(problem.clauses);
  const best = new BestSentence(formula, isGround, checkpoint);
  yield best.written;
  if (best.size === 0 && !prefer) return;

  const shared = sharedVocabulary(problem.entailment);
  const owner = ownerAmong(problem.clauses, shared, constantSide);
  const isFree = !prefer && !options.keepSides;
  const sides = usedPart(tableau, problem.entailment);
  if (isFree)
    yield* best.among(
      wholeSides(sides, shared, best.size).map((formula) => ({ formula, owner })),
      new Work(0, checkpoint),
    );
  const instances = availableInstances(tableau, problem.clauses);
  const most = best.size > MOST_LEFT_ALONE || prefer ? MOST_INSTANCES : MOST_INSTANCES / 20;
  if (instances.length === 0 || instances.length > effort * most) return;

  const admits = (literal: Literal): boolean =>
    !best.isQuantifierFree ||
    [...subexpressions([literal])].every((part) => part.kind !== 'compound' || !owner(part.symbol));
  const means: Means = { createSolver, shared, effort, admits };
  const work = new Work(effort * (STEPS.fixed + STEPS.perInstance * instances.length), checkpoint);
  if (isFree) {
    const ground = new GroundProblem(instances, problem, shared, owner, work);
    yield* acrossSides(ground, ground.regrounded(groundInterpolant), best, means, work);
    if (proves && !isGround && best.size > MOST_LEFT_ALONE) yield* best.withoutParts({ proves, sides });
    return;
  }
  const labelled = new Encoding();
  for (const { clause, literals } of instances) labelled.add(clause.side, literals);
  let search = new Candidates({ encoding: labelled, owner }, means);
  let start = groundInterpolant;
  if (prefer) {
    // From here on both sides are one formula under one prefix, so that all results are equivalent.
    const nearest = search.nearest(prefer === 'strong' ? 'left' : 'right', work.share(0.5));
    start = nearest ?? start;
    const outermost = nearest && prefer === 'weak' ? 'forall' : 'exists';
    const arrangement = { encoding: new Encoding(), owner, lifting: { outermost, prefixOf: start } } as const;
    for (const side of ['left', 'right'] as const) arrangement.encoding.addFormula(side, start);
    search = new Candidates(arrangement, means);
    if (nearest) {
      best.restart({ ...arrangement, formula: nearest });
      yield best.written;
    }
  }
  search.suggest(start, work.share(0.2));
  yield* best.among(search.covers(work.share(0.7)), work);
  yield* best.among(search.improved(work), work);
}

/**
 * If the formulas that a proof uses of one side are wholly in the shared vocabulary, they are an interpolant as they
 * stand, negated on the right. That bounds the result by the size of the input, however long the proof is.
 */
function wholeSides({ left, right }: Entailment, shared: Vocabulary, toBeat: number): Formula[] {
  const [f, notG] = [left, right].map((side) => and(side.map(({ formula }) => formula)));
  return [f, negate(notG)].filter((side) => side.size < toBeat && !vocabularyFault(side, shared));
}

/** Moves no bundle, those of one side, and all; then one at a time from the best so far. The best two are improved. */
function* acrossSides(ground: GroundProblem, first: Formula, best: BestSentence, means: Means, work: Work): Results {
  const { bundles } = ground;
  const choosing = work.share(0.7);
  const tried = new Set<string>();
  const leading: { moved: readonly Bundle[]; search: Candidates; size: number }[] = [];

  function* attempt(isMoved: (bundle: Bundle) => boolean): Results {
    const key = bundles.map((bundle) => Number(isMoved(bundle))).join('');
    if (tried.has(key)) return;
    tried.add(key);
    const moved = bundles.filter(isMoved);
    const share = choosing.share(bundles.length > 0 ? 0.4 : 1);
    const search = new Candidates(ground.arranged(moved), means);
    choosing.spend(15 * ground.instances.length);
    if (moved.length === 0) search.suggest(first, share.share(0.2));
    leading.push({ moved, search, size: yield* best.among(search.covers(share), share) });
    leading.sort((a, b) => Number(a.size > b.size) - Number(a.size < b.size)).splice(2);
  }

  const choices = [
    () => false,
    ...(['left', 'right'] as const).map((side) => (bundle: Bundle) => bundle.side === side),
    () => true,
    ...bundles.map((toggled) => (bundle: Bundle) => leading[0].moved.includes(bundle) !== (bundle === toggled)),
  ];
  for (const isMoved of choices) {
    if (best.size === 0 || choosing.left < 30 * ground.instances.length) break;
    yield* attempt(isMoved);
  }
  for (const [at, { search }] of leading.entries()) {
    yield* best.among(search.improved(work.share(at < leading.length - 1 ? 0.7 : 1)), work);
  }
}
