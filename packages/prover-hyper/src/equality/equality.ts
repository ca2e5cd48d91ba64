/**
 * The axioms of equality take no part in forward chaining. Instead the equations of the branch are closed under
 * congruence, and when an instance waits for an atom that follows from them, just the instances of the axioms that
 * derive that atom are added.
 */
import type { EqualityAxioms } from '@craigtab/prover-kit';
import { BOOLEAN, equalitySymbol, type Functor } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { Branch } from '../ground/branch.ts';
import { atomIn, isPositive, negative, positive } from '../ground/instance.ts';
import type { GroundBank, Node } from '../ground-bank.ts';
import type { InstanceStore } from '../instance-store.ts';
import type { Meter, Pausable } from '../meter.ts';
import { NONE } from '../tuple-table.ts';
import { Classes, type Link } from './classes.ts';

/** Equality on one branch after another. */
export class Equality {
  readonly classes: Classes;
  /** How often an equation has merged two classes. */
  merges = 0;
  readonly #axioms: EqualityAxioms;
  readonly #store: InstanceStore;
  readonly #bank: GroundBank;
  readonly #branch: Branch;
  readonly #meter: Meter;
  /** By the root of a class of atoms: a fact in it. */
  readonly #facts = new Map<Node, Node>();
  readonly #equalities = new Map<Functor, number>();
  /** Equations that are to be derived. */
  readonly #goals = new Set<Node>();
  #retreats = 0;
  #literalsRead = 0;
  #instancesRead = 0;

  constructor(axioms: EqualityAxioms, store: InstanceStore, meter: Meter) {
    this.#axioms = axioms;
    this.#store = store;
    this.#bank = store.bank;
    this.#branch = store.search.branch;
    this.#meter = meter;
    this.classes = new Classes(store.bank, meter);
  }

  /** Adds the instances of the axioms that the branch needs now, and says whether there were any. */
  *justify(): Pausable<boolean> {
    yield* this.#readBranch();
    const { instances } = this.#store;
    const before = this.#store.size;
    const branch = this.#branch;
    while (this.#instancesRead < instances.length) {
      if (this.#meter.spend(1)) yield;
      const { literals } = instances[this.#instancesRead++];
      if (literals.some((literal) => branch.has(literal) && (isPositive(literal) || !this.#follows(atomIn(literal))))) {
        continue;
      }
      for (const literal of literals) {
        const atom = atomIn(literal);
        if (isPositive(literal) || branch.has(positive(atom)) || !this.#follows(atom)) continue;
        if (this.#isEquation(atom)) this.#goals.add(atom);
        else this.#substitute(this.#facts.get(this.classes.rootOf(atom)) as Node, atom, atom);
      }
    }
    for (const equation of this.#goals) {
      if (!branch.has(positive(equation))) this.#derive(equation);
      if (this.#meter.spend(2)) yield;
    }
    this.#goals.clear();
    return this.#store.size > before;
  }

  *#readBranch(): Pausable<void> {
    const { classes } = this;
    const { literals, retreats } = this.#branch;
    const merges = this.merges;
    const retreated = retreats !== this.#retreats;
    if (retreated) {
      classes.reset();
      this.#retreats = retreats;
      this.#literalsRead = 0;
    }
    const known = this.#bank.nodes.size;
    let joined = false;
    for (let node = classes.admitted; node < known; node++) {
      classes.admitNext();
      joined ||= !classes.isAlone(node) && this.#bank.symbolOf(node).sort === BOOLEAN;
      if (this.#meter.spend(2)) yield;
    }
    for (let at = this.#literalsRead; at < literals.length; at++) {
      const atom = atomIn(literals[at]);
      if (isPositive(literals[at]) && this.#isEquation(atom) && classes.assume(atom)) this.merges++;
      if (this.#meter.spend(1)) yield;
    }
    if (retreated || joined || merges !== this.merges) {
      this.#facts.clear();
      this.#literalsRead = this.#instancesRead = 0;
    }
    for (; this.#literalsRead < literals.length; this.#literalsRead++) {
      const atom = atomIn(literals[this.#literalsRead]);
      if (!isPositive(literals[this.#literalsRead]) || classes.isAlone(atom)) continue;
      if (this.#facts.has(classes.rootOf(atom))) continue;
      this.#facts.set(classes.rootOf(atom), atom);
      this.#instancesRead = 0;
    }
  }

  #isEquation(atom: Node): boolean {
    return this.#bank.symbolOf(atom).origin === 'equality';
  }

  #follows(atom: Node): boolean {
    const { classes } = this;
    if (!this.#isEquation(atom)) return !classes.isAlone(atom) && this.#facts.has(classes.rootOf(atom));
    const [left, right] = this.#bank.argsOf(atom);
    return classes.rootOf(left) === classes.rootOf(right);
  }

  #derive(equation: Node): void {
    const [start, end] = this.#bank.argsOf(equation);
    const { reflexivity, transitivity } = this.#axioms.equivalence(this.#bank.symbolOf(start).sort);
    const weight = this.#bank.weights[equation];
    if (start === end) this.#add(reflexivity, [], equation);
    let reached = NONE;
    for (const link of this.classes.path(start, end)) {
      const step = this.#deriveLink(link, weight);
      const next = this.#equation(start, link.to, weight);
      if (reached !== NONE && !this.#branch.has(positive(next))) {
        this.#add(transitivity, [reached, step], next);
      }
      reached = next;
    }
  }

  #deriveLink({ from, to, equation }: Link, weight: number): Node {
    const step = this.#equation(from, to, weight);
    if (this.#branch.has(positive(step))) return step;
    if (equation === NONE) this.#substitute(from, to, step);
    else this.#add(this.#axioms.equivalence(this.#bank.symbolOf(from).sort).symmetry, [equation], step);
    return step;
  }

  /** Derives `head` from the equality of the arguments: `from = to` for terms, and `to` itself for atoms. */
  #substitute(from: Node, to: Node, head: Node): void {
    const bank = this.#bank;
    const body = bank.argsOf(from).map((arg, at) => this.#equation(arg, bank.argsOf(to)[at], bank.weights[head]));
    for (const equation of body) this.#goals.add(equation);
    this.#add(this.#axioms.substitutivity(bank.symbolOf(from)), head === to ? [...body, from] : body, head);
  }

  #equation(left: Node, right: Node, weight: number): Node {
    const symbol = this.#bank.symbolOf(left);
    if (!this.#equalities.has(symbol)) this.#equalities.set(symbol, this.#bank.numbers.of(equalitySymbol(symbol.sort)));
    this.#meter.steps += 4;
    return this.#bank.make(this.#equalities.get(symbol) as number, [left, right], weight);
  }

  #add(axiom: Clause, body: readonly Node[], head: Node): void {
    this.#store.addAxiom(axiom, [...body.map(negative), positive(head)]);
  }
}
