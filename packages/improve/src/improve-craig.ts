/** The steps for a Craig-Lyndon interpolant, in their order. */
import { ownerAmong } from '@craigtab/extract';
import { type Formula, type Literal, sharedVocabulary, subexpressions } from '@craigtab/syntax';
import { areGround } from '@craigtab/tableau';
import { Allowance } from './allowance.ts';
import { BestSentence } from './best-sentence.ts';
import { type Basis, type Improvements, named, type Proof, type Sentences, type SmallOptions } from './improvement.ts';
import { availableInstances, GroundProblem } from './instances/ground-problem.ts';
import { droppingParts, type Referee } from './steps/drop-parts.ts';
import { rebuildAcrossSides } from './steps/rebuild-across-sides.ts';
import { rebuildOnSides } from './steps/rebuild-on-sides.ts';
import { simplified } from './steps/simplified.ts';
import { wholeSides } from './steps/whole-sides.ts';
import { ALLOWANCE, PATIENCE } from './tuning.ts';
import { usedPart } from './used-part.ts';

/** A sentence this small is read at a glance, and worth neither starting a prover nor going through a long proof. */
const MOST_LEFT_ALONE = 2;
/** With less effort, nothing smaller than one atom is looked for. */
const EFFORT_FOR_ONE_ATOM = 0.5;
/** The solvers hold each instance several times over, so no circuit is built for a proof with more. */
const MOST_INSTANCES = { usually: 200_000, leftAlone: 10_000 };

/** `ground` is the value of `ipol`. Each result is smaller than the last or has fewer variables, but see `prefer`. */
export function* improveCraig(ground: Formula, proof: Proof, options: SmallOptions): Improvements {
  const { effort = 1, constantSide, prefer, checkpoint, createSolver, proves } = options;
  const { formula, groundInterpolant } = simplified(ground, proof, options);
  if (effort === 0)
    return yield {
      step: 'simplify',
      formula: options.normalize?.(formula) ?? formula,
      basis: { ground: groundInterpolant },
    };
  const isGround = areGround(proof.clauses);
  const best = new BestSentence(formula, groundInterpolant, isGround, options);
  let separated: Basis['instances'];
  const basis = (): Basis => ({ ground: best.ground, instances: separated });
  yield { step: 'simplify', formula: best.written, basis: basis() };
  if (best.size === 0 && !prefer) return;
  if (best.size === 1 && effort < EFFORT_FOR_ONE_ATOM && !prefer) return;

  const shared = sharedVocabulary(proof.entailment);
  const owner = ownerAmong(proof.clauses, shared, constantSide);
  const sides = usedPart(proof.tableau, proof.entailment);
  const isFree = !prefer && !options.keepSides;
  if (isFree) {
    const candidates = wholeSides(sides, shared, owner, best.size).map((side) => ({ formula: side, owner }));
    yield* named('take a whole side', best.among(candidates, new Allowance(0, checkpoint)), basis);
  }

  const instances = availableInstances(proof.tableau, proof.clauses);
  const most = MOST_INSTANCES[best.size > MOST_LEFT_ALONE || prefer ? 'usually' : 'leftAlone'];
  if (instances.length === 0 || instances.length > effort * most) return;
  const admits = (literal: Literal): boolean =>
    !best.isQuantifierFree ||
    [...subexpressions([literal])].every((part) => part.kind !== 'compound' || !owner(part.symbol));
  const work = new Allowance(effort * (ALLOWANCE.fixed + ALLOWANCE.perInstance * instances.length), checkpoint);
  const rest = [groundInterpolant, best, { createSolver, shared, effort, admits }, work] as const;
  if (!isFree) return yield* named('rebuild', rebuildOnSides({ instances, owner, prefer }, ...rest), basis);
  const problem = new GroundProblem(instances, proof, shared, owner, work);
  separated = [...problem.instances, ...problem.derived];
  const rebuilt = rebuildAcrossSides(problem, ...rest);
  yield* named('rebuild', isGround ? rebuilt : whileGaining(rebuilt, best, work, effort), basis);

  if (proves && !isGround && best.size > MOST_LEFT_ALONE)
    yield* named('drop parts', withoutParts(best, { proves, sides }), basis);
}

/** With quantifiers nearly all gains come early, so the work ends when there has been none for a while. */
function* whileGaining(sentences: Sentences, best: BestSentence, work: Allowance, effort: number): Sentences {
  const renew = (): void => work.expectGainWithin(effort ** 2 * (PATIENCE.fixed + PATIENCE.perAtom * best.size));
  renew();
  for (const sentence of sentences) {
    if (sentence) renew();
    yield sentence;
  }
}

function* withoutParts(best: BestSentence, referee: Referee): Sentences {
  const form = { relativized: false, simplified: best.tidied, written: (sentence: Formula) => sentence };
  for (const sentence of droppingParts(best.sentence, form, referee)) {
    if (sentence) best.take(sentence);
    yield sentence && best.written;
  }
}
