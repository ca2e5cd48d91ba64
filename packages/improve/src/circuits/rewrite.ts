/** Changes to a circuit that keep it right on all samples. Whether it still separates the sides is checked later. */
import { dual } from '../formulas/junction.ts';
import { CHANCE, SET_OPERATIONS } from '../tuning.ts';
import { type Circuit, type Gate, gate, partsOf } from './circuit.ts';
import { type Care, isEmpty, overlap, type Samples, where } from './samples.ts';

/** The next of a fixed sequence of numbers in [0, 1). */
export type Random = () => number;

/** How much more a new part may cost than the old, in the hope that other parts become needless. */
const SLACK = 3;
/** About this many siblings at most are rebuilt together with a part. */
const MOST_SIBLINGS = 4;
/** The factor on the score of a piece that is right on all samples of one side, which halves what is left to learn. */
const PERFECT = 3;
/** Scores are multiplied by a random number from this to one more, so that each try learns another circuit. */
const LEAST_NOISE = 0.4;

/** The circuit without the parts that no sample needs. */
export function pruned(circuit: Circuit, care: Care, samples: Samples): Circuit {
  if (isEmpty(care.on)) return gate('or', []);
  if (isEmpty(care.off)) return gate('and', []);
  if (circuit.kind === 'input') return circuit;
  const { kind, parts } = circuit;
  samples.spend(SET_OPERATIONS.pruning * parts.length);
  // The parts after each one are still as they were, and those before it are already pruned.
  const besideLater = [care];
  for (let at = parts.length - 1; at > 0; at--) {
    besideLater.push(samples.beside(parts[at], kind, besideLater[besideLater.length - 1]));
  }
  let besideEarlier = care;
  const kept = parts.map((part) => {
    const { on, off } = besideLater.pop() as Care;
    const own =
      kind === 'and'
        ? { on, off: where(off, besideEarlier.off, true) }
        : { on: where(on, besideEarlier.on, true), off };
    const result = isEmpty(kind === 'and' ? own.off : own.on) ? gate(kind, []) : pruned(part, own, samples);
    besideEarlier = samples.beside(result, kind, besideEarlier);
    return result;
  });
  return kept.every((part, at) => part === parts[at]) ? circuit : gate(kind, kept);
}

/** The circuit with a random part built anew, from what that part has to do. */
export function rebuilt(circuit: Circuit, care: Care, samples: Samples, random: Random): Circuit | undefined {
  if (circuit.kind === 'input' || circuit.cost === 0) return replacement(circuit, care, samples, random);
  const { kind, parts } = circuit;
  let point = random() * circuit.cost;
  const first = parts.find((part) => {
    point -= part.cost;
    return point < 0;
  }) as Circuit;
  const factor =
    first.kind === 'input' || random() > CHANCE.factoring
      ? undefined
      : first.parts[Math.floor(random() * first.parts.length)];
  const shorter = factor && withFactor(circuit, factor, samples);
  if (shorter) return shorter;
  const descends = random() < (first.kind === 'input' ? CHANCE.inputAlone : CHANCE.gateAlone);
  const share = descends ? 0 : random() * Math.min(1, MOST_SIBLINGS / parts.length);
  const chosen = new Set(parts.filter((part) => part === first || random() < share));
  const others = parts.filter((part) => !chosen.has(part));
  samples.spend(parts.length);
  const own = others.reduce((rest, part) => samples.beside(part, kind, rest), care);
  const fresh = descends
    ? rebuilt(first, own, samples, random)
    : replacement(gate(kind, [...chosen]), own, samples, random);
  return fresh && gate(kind, [...others, fresh]);
}

/** (F ∨ A) ∧ (F ∨ B) becomes F ∨ (A ∧ B). Parts count as F if no sample tells them from it. */
function withFactor({ kind, parts }: Gate, factor: Circuit, samples: Samples): Circuit | undefined {
  const truth = samples.truth(factor);
  const differs = (part: Circuit): boolean => samples.truth(part).some((word, at) => word !== truth[at]);
  const [others, quotients]: Circuit[][] = [[], []];
  for (const part of parts) {
    if (part.kind === 'input' || part.parts.every(differs)) others.push(part);
    else quotients.push(gate(part.kind, part.parts.filter(differs)));
  }
  samples.spend(SET_OPERATIONS.factoring * parts.length);
  return quotients.length < 2 ? undefined : gate(kind, [...others, gate(dual(kind), [factor, gate(kind, quotients)])]);
}

/**
 * A circuit that is right on the samples and costs little more than the old one. It picks a piece l, an input or a part of
 * the old circuit, that tells many `on` from many `off` samples, and goes on with (l ∧ A) ∨ B or with (l ∨ A) ∧ B.
 */
function replacement(old: Circuit, whole: Care, samples: Samples, random: Random): Circuit | undefined {
  const gates = [...partsOf(old)].filter(
    (part) => part.kind !== 'input' && 2 * part.cost <= old.cost && random() < CHANCE.keepingGate,
  );
  const pieces = [...samples.inputs, ...gates];

  const learned = (care: Care, most: number): Circuit | undefined => {
    const { on, off } = care;
    const [ons, offs] = [overlap(on, on), overlap(off, off)];
    if (ons === 0) return gate('or', []);
    if (offs === 0) return gate('and', []);
    if (most < 1) return undefined;
    let best: { piece: Circuit; covered: number; excluded: number } | undefined;
    let highest = 0;
    samples.spend(SET_OPERATIONS.learning + pieces.length / 2);
    for (const piece of pieces) {
      if (piece.cost > most) continue;
      const truth = samples.truth(piece);
      const [covered, excluded] = [overlap(on, truth) / ons, 1 - overlap(off, truth) / offs];
      const bonus = (covered === 1 ? PERFECT : 1) * (excluded === 1 ? PERFECT : 1);
      const score = (covered * excluded * bonus * (LEAST_NOISE + random())) / Math.sqrt(piece.cost);
      if (score > highest) [best, highest] = [{ piece, covered, excluded }, score];
    }
    if (!best) return undefined;

    const { piece, covered, excluded } = best;
    const kind = random() * (2 - covered - excluded) < 1 - excluded ? 'or' : 'and';
    const guarded = (rest: Care, most: number): Circuit | undefined => {
      const [on, off] = [rest.on, rest.off].map((bits) => where(bits, samples.truth(piece), kind === 'or'));
      const inner = learned({ on, off }, most - piece.cost);
      return inner && gate(dual(kind), [piece, inner]);
    };
    // Whichever half is built second has less to do.
    const guardedFirst = random() < 0.5;
    const first = guardedFirst ? guarded(care, most) : learned(samples.beside(piece, kind, care), most - piece.cost);
    const second = first && (guardedFirst ? learned : guarded)(samples.beside(first, kind, care), most - first.cost);
    return first && second && gate(kind, [first, second]);
  };
  return learned(whole, old.cost + SLACK);
}
