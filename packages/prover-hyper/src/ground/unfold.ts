/**
 * From a refutation to a positive hyper tableau (the paper's `def-phyper`). A step is left out if one of its heads is
 * on the branch already, which makes the tableau regular, or if the part below one of its heads does not use that head.
 * A shared refutation stays shared wherever its tableau is closed and regular.
 */
import { not } from '@craigtab/syntax';
import type { Tableau } from '@craigtab/tableau';
import type { GroundBank, Node } from '../ground-bank.ts';
import type { Meter, Pausable } from '../meter.ts';
import { atomIn, type Instance, isPositive, type Refutation } from './instance.ts';

/** A regular refutation in which each step is needed. */
export interface Proof {
  /** Each distinct step once, after those below it; the root comes last. */
  readonly steps: readonly Refutation[];
}

interface Part {
  readonly refutation: Refutation;
  /** The facts that it needs from above, and those that it adds. The step above takes these sets over. */
  readonly needs: Set<Node>;
  readonly adds: Set<Node>;
}

const VARIANTS_KEPT = 4;

/** The proof in a refutation, or nothing if it takes more than `limit` steps to make it regular. */
export function* unfold(root: Refutation, limit: number, meter: Meter): Pausable<Proof | undefined> {
  const variants = new Map<Refutation, Part[]>();
  for (const part of walk(root).shared) variants.set(part, []);
  const facts = new Set<Node>();
  const fits = ({ needs, adds }: Part): boolean => {
    meter.steps += needs.size + adds.size;
    for (const atom of needs) if (!facts.has(atom)) return false;
    for (const atom of adds) if (facts.has(atom)) return false;
    return true;
  };

  const frames = [{ step: root, at: 0, parts: [] as Part[] }];
  for (let made = 0; made < limit; ) {
    if (meter.spend(8)) yield;
    const frame = frames[frames.length - 1];
    const { literals } = frame.step.instance;
    let result = frame.at === 0 ? variants.get(frame.step)?.find(fits) : undefined;
    if (result) result = copyOf(result);
    else {
      const present = literals.findIndex((literal) => isPositive(literal) && facts.has(atomIn(literal)));
      if (present >= 0) {
        frame.step = frame.step.below[present] as Refutation;
        continue;
      }
      while (frame.at < literals.length && !isPositive(literals[frame.at])) frame.at++;
      if (frame.at < literals.length) {
        facts.add(atomIn(literals[frame.at]));
        frames.push({ step: frame.step.below[frame.at] as Refutation, at: 0, parts: [] });
        continue;
      }
      result = joined(frame.step.instance, frame.parts);
      made++;
      const known = variants.get(frame.step);
      if (known && known.unshift(copyOf(result)) > VARIANTS_KEPT) known.pop();
    }
    for (frames.pop(); ; frames.pop()) {
      const above = frames.at(-1);
      if (!above) return { steps: walk(result.refutation).steps };
      const head = atomIn(above.step.instance.literals[above.at]);
      facts.delete(head);
      if (!result.needs.delete(head)) continue;
      result.adds.add(head);
      above.parts[above.at++] = result;
      break;
    }
  }
  return undefined;
}

/** The tableau of a proof. */
export function* tableauOf({ steps }: Proof, bank: GroundBank, meter: Meter): Pausable<Tableau> {
  const tableaux = new Map<Refutation | undefined, Tableau>();
  for (const step of steps) {
    const { clause, literals } = step.instance;
    const children = literals.map((literal, at) => {
      const atom = bank.exportAtom(atomIn(literal));
      return isPositive(literal) ? { literal: atom, below: tableaux.get(step.below[at]) } : { literal: not(atom) };
    });
    tableaux.set(step, { clause, children });
    if (meter.spend(10 * literals.length)) yield;
  }
  return tableaux.get(steps.at(-1)) as Tableau;
}

/** Each distinct step after those below it, and the steps that hang in several places. */
function walk(root: Refutation): { steps: Refutation[]; shared: Set<Refutation> } {
  const [steps, seen, shared] = [[] as Refutation[], new Set([root]), new Set<Refutation>()];
  for (const [path, places] = [[root], [0]]; path.length > 0; ) {
    const { below } = path[path.length - 1];
    const at = places[path.length - 1]++;
    const part = below[at];
    if (at === below.length) steps.push(path.pop() as Refutation);
    else if (part && seen.size === seen.add(part).size) shared.add(part);
    else if (part) places[path.push(part) - 1] = 0;
  }
  return { steps, shared };
}

function copyOf({ refutation, needs, adds }: Part): Part {
  return { refutation, needs: new Set(needs), adds: new Set(adds) };
}

/** `parts` has an entry at the place of each head. */
function joined(instance: Instance, parts: readonly (Part | undefined)[]): Part {
  const present = parts.filter((part) => part !== undefined);
  const needs = union(present.map((part) => part.needs));
  for (const literal of instance.literals) if (!isPositive(literal)) needs.add(atomIn(literal));
  const below = instance.literals.map((_, at) => parts[at]?.refutation);
  return { refutation: { instance, below }, needs, adds: union(present.map((part) => part.adds)) };
}

/** Pours the smaller sets into the largest, so that a long branch takes linear time. */
function union(sets: readonly Set<Node>[]): Set<Node> {
  if (sets.length === 0) return new Set();
  const largest = sets.reduce((best, set) => (set.size > best.size ? set : best));
  for (const set of sets) if (set !== largest) for (const atom of set) largest.add(atom);
  return largest;
}
