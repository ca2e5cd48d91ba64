/**
 * A refutation by clause learning as a tableau. The tableau of a clause C is closed below the complements of its
 * literals. For a learned clause it is one branch that repeats the unit propagations: a literal L that an instance
 * implies has the rest of the branch below it, and one that a learned clause D implies is brought in by a cut,
 *
 *            ¬L                L
 *     (the tableau of D)   (the rest)
 *
 * so the tableau of D is made once and shared. Only what the refutation uses is visited.
 */
import { DERIVED, type Derivations, LEMMA } from '@craigtab/sat-solver';
import { type Atom, atomOf, complement, type Literal, not } from '@craigtab/syntax';
import type { Instance, Tableau, TableauNode } from '@craigtab/tableau';
import type { EqualityAxioms } from './equality/equality-axioms.ts';
import { LemmaProver } from './equality/lemma-tableau.ts';
import type { Metered } from './metered.ts';

/** What the numbers in derivations stand for. */
interface Meanings {
  readonly axioms: EqualityAxioms;
  /** By label. */
  readonly instances: readonly Instance[];
  atomOf(variable: number): Atom;
  /** Whether the variable only switches clauses on. It stands last in them, and the proof takes it for true. */
  isSelector?(variable: number): boolean;
  /** The tableau of a theory's clause, unless that is a lemma of congruence closure. */
  lemmaTableau?(derivation: number): Tableau | undefined;
}

/** A proof is the number of a derivation or, for a literal that is true at level 0, the negative of the literal. */
interface Chain {
  /** The implied literals in order, and the proofs of the clauses that imply them. */
  readonly literals: number[];
  readonly reasons: number[];
  readonly conflict: number;
}

/** The proof of the empty clause. No literal is 1. */
const ROOT = -1;

/** More steps than this would not fit in memory together with what is made of the tableau afterwards. */
const MOST_STEPS = 3_000_000;

/** The tableau, or nothing if it is too large. */
export function* proofTableau(derivations: Derivations, meanings: Meanings): Metered<Tableau | undefined> {
  const { axioms, instances } = meanings;
  const tableaux = new Map<number, Tableau>();
  /** By their literals: a theory gives the same lemma again each time that it is needed. */
  const lemmas = new Map<string, Tableau>();
  /** One leaf for each literal serves everywhere. */
  const leaves = new Map<number, TableauNode>();
  const leafOf = (code: number): TableauNode => {
    const known = leaves.get(code);
    if (known) return known;
    const leaf = { literal: code & 1 ? not(meanings.atomOf(code >> 1)) : meanings.atomOf(code >> 1) };
    leaves.set(code, leaf);
    return leaf;
  };
  const literalOf = (code: number): Literal => leafOf(code).literal;
  let prover: LemmaProver | undefined;
  const equalityTableau = (codes: Int32Array): Tableau => {
    prover ??= new LemmaProver(axioms);
    return prover.tableauOf([...codes].map(literalOf));
  };
  const isInstance = (proof: number): boolean => proof >= 0 && derivations.sourceOf(proof) >= 0;

  /** An equation and its mirror image are one variable. Symmetry turns a literal into the variable's own. */
  const oriented = (literal: Literal, node: TableauNode): TableauNode => {
    if (literal === node.literal) return node;
    const turned = { literal: complement(literal) };
    const clause = axioms.equivalence(atomOf(literal).args[0].sort).symmetry;
    return { literal, below: { clause, children: literal.kind === 'atom' ? [turned, node] : [node, turned] } };
  };

  const instanceTableau = (proof: number, implied = 0, below?: Tableau): Tableau => {
    const { source, literals: codes } = derivations.get(proof);
    const { clause, literals } = instances[source];
    const children = literals.map((literal, at) =>
      oriented(literal, codes[at] === implied ? { literal: literalOf(implied), below } : leafOf(codes[at])),
    );
    return { clause, children };
  };

  const chainTableau = ({ literals, reasons, conflict }: Chain): Tableau => {
    let below = tableaux.get(conflict) ?? instanceTableau(conflict);
    for (let at = literals.length - 1; at >= 0; at--) {
      if (isInstance(reasons[at])) below = instanceTableau(reasons[at], literals[at], below);
      else {
        const refuted = { literal: literalOf(literals[at] ^ 1), below: tableaux.get(reasons[at]) };
        below = { clause: 'cut', children: [refuted, { literal: literalOf(literals[at]), below }] };
      }
    }
    return below;
  };

  const pending: { proof: number; chain?: Chain }[] = [{ proof: ROOT }];
  let steps = 0;
  for (let task = pending.pop(); task; task = pending.pop()) {
    const { proof } = task;
    if (tableaux.has(proof) || isInstance(proof)) continue;
    if (task.chain) {
      tableaux.set(proof, chainTableau(task.chain));
      yield 100 * (task.chain.literals.length + 1);
    } else if (proof >= 0 && derivations.sourceOf(proof) === LEMMA) {
      const { literals } = derivations.get(proof);
      const key = literals.toSorted().join();
      const known = lemmas.get(key);
      const tableau = known ?? meanings.lemmaTableau?.(proof) ?? equalityTableau(literals);
      tableaux.set(proof, tableau);
      lemmas.set(key, tableau);
      yield (known ? 50 : 500) * literals.length;
    } else {
      const chain = chainOf(proof, derivations, meanings);
      steps += chain.literals.length;
      if (steps > MOST_STEPS) return undefined;
      pending.push({ proof, chain }, { proof: chain.conflict });
      for (const reason of chain.reasons) pending.push({ proof: reason });
      yield 50 * (chain.literals.length + 1);
    }
  }
  return tableaux.get(ROOT);
}

/** Orders the steps that the conflict depends on, each after those that it needs. */
function chainOf(proof: number, derivations: Derivations, meanings: Meanings): Chain {
  const { units } = derivations;
  const reasonOf = new Map<number, number>();
  const onBranch = new Set<number>();
  let conflict = derivations.refutation;
  if (proof >= 0 && derivations.sourceOf(proof) === DERIVED) {
    const { literals, steps, conflict: own } = derivations.get(proof);
    conflict = own;
    for (const literal of literals) onBranch.add(literal ^ 1);
    for (let at = 0; at < steps.length; at += 2) reasonOf.set(steps[at], steps[at + 1]);
  } else if (proof !== ROOT) {
    conflict = units.get(-proof) as number;
    onBranch.add(-proof ^ 1);
  }

  const chain: Chain = { literals: [], reasons: [], conflict };
  const pending: number[] = [];
  for (const literal of derivations.get(conflict).literals) pending.push(literal ^ 1);
  for (let literal = pending.pop(); literal; literal = pending.pop()) {
    if (literal < 0) {
      chain.literals.push(-literal);
      chain.reasons.push(reasonOf.get(-literal) as number);
    } else if (!onBranch.has(literal) && !meanings.isSelector?.(literal >> 1)) {
      onBranch.add(literal);
      pending.push(-literal);
      const reason = reasonOf.get(literal) ?? (units.get(literal) as number);
      const { literals } = derivations.get(reason);
      // The root's chain takes in the units themselves; elsewhere each is a shared part, so that chains stay short.
      if (reasonOf.has(literal) || proof === ROOT || literals.length === 1) {
        reasonOf.set(literal, reason);
        for (const other of literals) if (other !== literal) pending.push(other ^ 1);
      } else reasonOf.set(literal, -literal);
    }
  }
  return chain;
}
