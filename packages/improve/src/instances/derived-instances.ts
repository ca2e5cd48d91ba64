/**
 * What a side hands to the other is often derived from several of its clauses, many times over with different terms.
 * Here the ground atoms that only one side has are resolved away. Each step is repeated on the input clauses with a most
 * general unifier, so each ground result comes with a general clause that follows from that side.
 */
import {
  atomOf,
  complement,
  type Formula,
  freeVariables,
  type Literal,
  numberedVariable,
  or,
  substitute,
  unify,
} from '@craigtab/syntax';
import { type Clause, type Instance, renumbered, type Side } from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import { COST } from '../tuning.ts';

/** Each ground literal is an instance of the general one in its place, all by one substitution. */
interface Pair {
  readonly general: readonly Literal[];
  readonly ground: readonly Literal[];
}

/** A longer clause is seldom the shortest way to say something. */
const LONGEST = 12;

/** Instances of clauses with variables that follow from the clauses of one side. */
export function derivedInstances(instances: readonly Instance[], side: Side, work: Allowance): Instance[] {
  const foreign = new Set<Formula>();
  const having = new Map<Literal, Set<Pair>>();
  const add = (pair: Pair): void => {
    for (const literal of pair.ground) having.set(literal, (having.get(literal) ?? new Set<Pair>()).add(pair));
  };
  for (const { clause, literals } of instances) {
    if (clause.side === side) add({ general: clause.literals, ground: literals });
    else for (const literal of literals) foreign.add(atomOf(literal));
  }

  const derived = new Set<Pair>();
  for (const pivot of [...having.keys()].filter((literal) => literal.kind === 'atom' && !foreign.has(literal))) {
    const [positive, negative] = [pivot, complement(pivot)].map((literal) => [...(having.get(literal) ?? [])]);
    if (work.exhausted) break;
    // The atom stays if resolving it away would add more than two clauses.
    if (positive.length * negative.length > positive.length + negative.length + 2) continue;
    if (longest(positive) + longest(negative) - 2 > LONGEST) continue;
    const resolvents = positive.flatMap((one) => negative.flatMap((other) => resolvent(one, other, pivot, work) ?? []));
    for (const pair of [...positive, ...negative]) {
      derived.delete(pair);
      for (const literal of pair.ground) having.get(literal)?.delete(pair);
    }
    for (const pair of resolvents) {
      derived.add(pair);
      add(pair);
    }
  }

  const clauses = new Map<Formula, Clause>();
  return [...derived].flatMap(({ general, ground }) => {
    const key = or(general);
    const clause = clauses.get(key) ?? { literals: general, side, goal: false, origin: { kind: 'formula', name: '' } };
    clauses.set(key, clause);
    return key.ground ? [] : [{ clause, literals: ground }];
  });
}

function longest(pairs: readonly Pair[]): number {
  return pairs.reduce((most, { ground }) => Math.max(most, ground.length), 0);
}

/** The resolvent, unless it is a tautology. Literals that are equal in the instance are merged in the clause too. */
function resolvent(one: Pair, other: Pair, pivot: Literal, work: Allowance): Pair | undefined {
  const all = [...one.ground, ...other.ground];
  const ground = [
    ...new Set([
      ...one.ground.filter((each) => each !== pivot),
      ...other.ground.filter((each) => each !== complement(pivot)),
    ]),
  ];
  const terms = [...one.general, ...other.general].flatMap((literal) => atomOf(literal).args);
  work.spend(terms.reduce((steps, term) => steps + COST.unifying + (term.ground ? 0 : term.depth), COST.resolvent));
  if (ground.some((literal) => atomOf(literal) === pivot || ground.includes(complement(literal)))) return undefined;

  const offset = freeVariables(or(one.general)).length;
  const apart = new Map(
    freeVariables(or(other.general)).map((old, at) => [old, numberedVariable(offset + at, old.sort)]),
  );
  let general = [...renumbered(one.general), ...other.general.map((literal) => substitute(literal, apart))];
  const atoms = all.map(atomOf);
  for (const [at, atom] of atoms.entries()) {
    const first = atoms.indexOf(atom);
    if (first === at) continue;
    const unifier = unify(atomOf(general[first]), atomOf(general[at]));
    if (!unifier) throw new Error('Two literals with a common instance do not unify.');
    general = general.map((literal) => substitute(literal, unifier));
  }
  return { general: renumbered(ground.map((literal) => general[all.indexOf(literal)])), ground };
}
