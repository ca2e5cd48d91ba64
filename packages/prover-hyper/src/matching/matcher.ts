/**
 * Finds the instances that a branch calls for, lightest first. An instance weighs more than each row that it matches,
 * and more again for each new term and each further case; what it brings to the branch gets its weight. So there are
 * finitely many instances up to any weight, and raising a bound on the weight is fair.
 */
import type { Classes } from '../equality/classes.ts';
import { atomIn, isPositive, negative, positive } from '../ground/instance.ts';
import type { Node } from '../ground-bank.ts';
import type { InstanceStore } from '../instance-store.ts';
import type { Meter, Pausable } from '../meter.ts';
import type { Strategy } from '../strategy.ts';
import { NONE } from '../tuple-table.ts';
import { FactBase, type Row } from './fact-base.ts';
import { Join } from './join.ts';
import type { Rule } from './rule.ts';
import { type Trigger, tableOf, wantedOf } from './triggers.ts';
import { WeightQueue } from './weight-queue.ts';

/** A place where a relation stands. */
export interface Use {
  readonly rule: Rule;
  readonly trigger: Trigger;
  readonly condition: number;
}

/** By relation, lightest trigger first. */
export type Uses = ReadonlyMap<number, readonly Use[]>;

type Task =
  /** To index a row, and to join it at its uses from `next` on. */
  | { readonly row: Row; readonly next: number }
  /** To make an instance, with these elements for the variables. */
  | { readonly rule: Rule; readonly elements: readonly Node[]; readonly weight: number };

/** It follows one branch for as long as that only grows and no classes merge. */
export class Matcher {
  readonly facts: FactBase;
  readonly queue = new WeightQueue<Task>();
  readonly #store: InstanceStore;
  readonly #uses: Uses;
  readonly #strategy: Strategy;
  readonly #meter: Meter;
  readonly #join: Join;
  readonly #values: Node[] = [];
  readonly #sizes: number[] = [];
  /** By length: an array to look things up with. */
  readonly #scratch: Node[][] = [];
  #literalsRead = NONE;

  constructor(store: InstanceStore, uses: Uses, classes: Classes | undefined, strategy: Strategy, meter: Meter) {
    this.#store = store;
    this.#uses = uses;
    this.#strategy = strategy;
    this.#meter = meter;
    this.facts = new FactBase(store.bank, classes, meter, (row) => {
      if (uses.has(row.relation)) this.queue.push({ row, next: 0 }, row.weight);
    });
    this.#join = new Join(this.facts, meter);
  }

  /** Takes in what is new on the branch. */
  *readBranch(): Pausable<void> {
    const { terms, wanted, search } = this.#store;
    if (this.#literalsRead === NONE) {
      for (const term of terms) {
        this.facts.elementOf(term);
        if (this.#meter.spend(1)) yield;
      }
      for (const atom of wanted) {
        if (!search.branch.has(positive(atom))) this.facts.addAtom(atom, 'wanted');
        if (this.#meter.spend(1)) yield;
      }
      this.#literalsRead = 0;
    }
    const { literals } = search.branch;
    while (this.#literalsRead < literals.length) {
      const literal = literals[this.#literalsRead++];
      this.facts.addAtom(atomIn(literal), isPositive(literal) ? 'fact' : 'wanted');
      if (this.#meter.spend(1)) yield;
    }
  }

  /** Adds about `most` of the instances up to a weight, or all of them. It stops when the queue is over `limit`. */
  *instantiate(bound: number, most: number, limit: number): Pausable<void> {
    const { queue, facts } = this;
    const join = this.#join;
    const enough = this.#store.size + most;
    while (queue.lightest <= bound && this.#store.size < enough) {
      if (this.#meter.spend(2)) yield;
      const current = queue.lightest;
      const task = queue.pop();
      if ('rule' in task) {
        for (const [at, slot] of task.rule.shape.variables.entries()) this.#values[slot] = task.elements[at];
        if (this.#surcharge(task.rule, this.#values) !== NONE) this.#make(task.rule, task.weight);
        continue;
      }
      const { row } = task;
      if (task.next === 0 && row.order !== NONE) continue;
      if (task.next === 0) facts.index(row);
      const uses = this.#uses.get(row.relation) ?? [];
      for (let at = Math.max(task.next - 1, 0); at < uses.length; at++) {
        const { rule, trigger, condition } = uses[at];
        if (row.weight + trigger.weight > current) {
          queue.push({ row, next: at + 1 }, row.weight + trigger.weight);
          break;
        }
        join.start(rule, trigger, condition, row);
        for (let state = join.advance(); state !== 'done'; state = join.advance()) {
          if (state === 'match') this.#consider(rule, trigger);
          else if (queue.size > limit) return;
          else yield;
        }
      }
    }
  }

  #consider(rule: Rule, { weight: least }: Trigger): void {
    const { values } = this.#join;
    for (const slot of rule.shape.variables) this.#values[slot] = values[slot];
    const surcharge = this.#surcharge(rule, this.#values);
    if (surcharge === NONE) return;
    const weight = this.#join.weight + least + surcharge;
    this.queue.push({ rule, elements: rule.shape.variables.map((slot) => values[slot]), weight }, weight);
    this.#meter.steps += 3;
  }

  /** What an instance weighs for its new terms and its cases, or `NONE` if the branch has no use for it. */
  #surcharge({ shape: { parts, literals }, symbols, clause }: Rule, values: Node[]): number {
    const { facts } = this;
    const strategy = this.#strategy;
    const sizes = this.#sizes;
    this.#meter.steps += parts.length;
    let newTerms = 0;
    let largest = 0;
    for (const { kind, slot, args } of parts) {
      if (kind === 'ground') values[slot] = facts.elementOf(symbols[slot]);
      else if (kind === 'term') values[slot] = facts.apply(symbols[slot], this.#gather(args, values));
      else if (kind !== 'variable') continue;
      if (values[slot] !== NONE) sizes[slot] = this.#store.bank.sizes[values[slot]];
      else {
        newTerms++;
        sizes[slot] = 1;
        for (const arg of args) sizes[slot] += sizes[arg];
        largest = Math.max(largest, sizes[slot]);
      }
    }
    let open = 0;
    let unwanted = 0;
    for (const { slot, isHead } of literals) {
      const { kind, args } = parts[slot];
      const elements = this.#gather(args, values);
      const holds =
        kind === 'equation'
          ? elements[0] !== NONE && elements[0] === elements[1]
          : facts.has(tableOf(symbols[slot]), elements);
      if (holds && isHead) return NONE;
      if (holds) continue;
      if (!isHead) open++;
      else if (!facts.has(wantedOf(symbols[slot]), elements)) unwanted++;
    }
    if (!clause && newTerms === 0) return NONE;
    const cases = unwanted > 0 ? strategy.head + strategy.furtherCase * (unwanted - 1) : 0;
    return Math.ceil(
      strategy.newTerm * newTerms + strategy.termSize * Math.min(largest, 1000) + cases + strategy.openAtom * open,
    );
  }

  #make({ shape: { parts, literals }, symbols, clause }: Rule, weight: number): void {
    const store = this.#store;
    const values = this.#values;
    const nodes: Node[] = [];
    for (const { kind, slot, args } of parts) {
      if (kind === 'variable') nodes.push(values[slot]);
      else
        nodes.push(
          kind === 'ground' ? symbols[slot] : store.bank.make(symbols[slot], this.#gather(args, nodes), weight),
        );
    }
    this.#meter.steps += 3 * parts.length;
    if (!clause) {
      store.terms.add(nodes[nodes.length - 1]);
      this.facts.elementOf(nodes[nodes.length - 1]);
      return;
    }
    store.add(
      clause,
      literals.map(({ slot, isHead }) => (isHead ? positive : negative)(nodes[slot])),
    );
    for (const { slot, isHead } of literals) {
      const { kind, args } = parts[slot];
      const elements = this.#gather(args, values);
      if (
        isHead ||
        (kind === 'equation'
          ? elements[0] !== NONE && elements[0] === elements[1]
          : this.facts.has(tableOf(symbols[slot]), elements))
      )
        continue;
      store.wanted.add(nodes[slot]);
      this.facts.addAtom(nodes[slot], 'wanted');
    }
  }

  #gather(slots: readonly number[], values: readonly Node[]): readonly Node[] {
    this.#scratch[slots.length] ??= slots.slice();
    const gathered = this.#scratch[slots.length];
    for (let at = 0; at < slots.length; at++) gathered[at] = values[slots[at]];
    return gathered;
  }
}
