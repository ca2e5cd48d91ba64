/**
 * Shared terms for one run of the prover. A literal is a term too: each predicate has two heads, an even one for its
 * positive literals and the next odd one for its negative literals.
 */

export const EQUAL = 0;
export const UNEQUAL = 1;

/** No term has more symbols. This bounds the depth of all recursion over terms in this package. */
export const LARGEST_TERM = 1000;

/** Thrown when a term would pass `LARGEST_TERM`, or takes too long to unify or rewrite. The clause at hand is then discarded. */
export class TooLarge {}

/** What the terms need to know about a head. */
export interface Head {
  /** -1 for a predicate. */
  readonly sort: number;
  /** The same for both heads of a predicate. */
  readonly key: number;
  /** Its weight in the Knuth-Bendix ordering. */
  readonly weight: number;
  readonly precedence: number;
  /** Its weight in goal-directed clause selection. */
  readonly cost: number;
}

const NO_ARGS: readonly Term[] = [];
const MASK = 0x3fffffff;

/** What a term knows of the rule that has rewritten it. */
export interface AppliedRule {
  readonly left: Term;
  readonly clause: { readonly retired: boolean };
}

/** A term or literal. Equal ones are one object. */
export class Term {
  size = 1;
  /** The number of occurrences of variables. */
  open = 0;
  weight = 1;
  cost = 0;
  /** Bit sets of its variables, its symbols, and its symbols at their positions. An instance keeps the last two. */
  variables = 0;
  symbols = 0;
  shape = 0;
  /** What it was rewritten to, by `rule` at the top or else in its arguments. Neither changes once it is set. */
  reduct: Term | undefined = undefined;
  rule: AppliedRule | undefined = undefined;
  /** It is in normal form for this many of the rules. */
  normalFor = 0;
  nextInBucket: Term | undefined = undefined;

  constructor(
    /** The variable number n has the head ~n, which is negative. */
    readonly head: number,
    readonly args: readonly Term[],
    readonly sort: number,
    readonly id: number,
    readonly hash: number,
  ) {}
}

export const isNegative = (literal: Term): boolean => (literal.head & 1) === 1;
export const isEquation = (literal: Term): boolean => literal.head <= UNEQUAL;

export function sameArgs(these: readonly Term[], those: readonly Term[]): boolean {
  for (let at = 0; at < these.length; at++) if (these[at] !== those[at]) return false;
  return true;
}

/** Adds the subterms that are no variables to a set. */
export function collectSubterms(term: Term, found: Set<Term>): void {
  if (term.head < 0 || found.has(term)) return;
  found.add(term);
  for (const arg of term.args) collectSubterms(arg, found);
}

export class TermBank {
  /** The work of the run so far. A unit is about one visit to a term. */
  work = 0;
  count = 0;
  #nextId = 0;
  #buckets: (Term | undefined)[] = new Array(256).fill(undefined);
  readonly #variables: Term[][] = [];

  constructor(
    readonly heads: readonly Head[],
    readonly variableCost: number,
  ) {}

  variable(index: number, sort: number): Term {
    while (this.#variables.length <= sort) this.#variables.push([]);
    const ofSort = this.#variables[sort];
    while (ofSort.length <= index) {
      const made = new Term(~ofSort.length, NO_ARGS, sort, this.#nextId++, 0);
      made.open = 1;
      made.cost = this.variableCost;
      made.variables = 1 << (ofSort.length % 30);
      ofSort.push(made);
    }
    return ofSort[index];
  }

  /** Takes over `args`. The sides of an equation are put in a fixed order. */
  make(head: number, args: Term[]): Term {
    if (head <= UNEQUAL && args[0].id < args[1].id) args.reverse();
    let hash = head;
    for (let at = 0; at < args.length; at++) hash = (Math.imul(hash ^ (hash >>> 13), 0x2c1b3c6d) + args[at].id) | 0;
    hash = (hash ^ (hash >>> 16)) & MASK;
    this.work += 4;
    const bucket = hash & (this.#buckets.length - 1);
    for (let known = this.#buckets[bucket]; known !== undefined; known = known.nextInBucket) {
      if (known.hash === hash && known.head === head && sameArgs(known.args, args)) return known;
    }
    const made = this.#measured(head, args, hash);
    made.nextInBucket = this.#buckets[bucket];
    this.#buckets[bucket] = made;
    if (++this.count > this.#buckets.length) this.#grow();
    return made;
  }

  /** Forgets all terms but the given ones, their subterms and their reducts. */
  keepOnly(roots: Term[]): void {
    const kept = new Uint8Array(this.#nextId);
    this.#buckets.fill(undefined);
    this.count = 0;
    for (let term = roots.pop(); term; term = roots.pop()) {
      if (term.head < 0 || kept[term.id]) continue;
      kept[term.id] = 1;
      this.count++;
      this.#file(term);
      for (const arg of term.args) roots.push(arg);
      if (term.reduct) roots.push(term.reduct);
    }
  }

  #measured(head: number, args: readonly Term[], hash: number): Term {
    const { sort, key, weight, cost } = this.heads[head];
    const term = new Term(head, args, sort, this.#nextId++, hash);
    term.weight = weight;
    term.cost = cost;
    term.symbols = term.shape = 1 << (key % 30);
    for (let at = 0; at < args.length; at++) {
      const arg = args[at];
      const turn = head <= UNEQUAL ? 11 : 1 + ((key + 7 * at) % 29);
      term.size += arg.size;
      term.open += arg.open;
      term.weight += arg.weight;
      term.cost += arg.cost;
      term.variables |= arg.variables;
      term.symbols |= arg.symbols;
      term.shape |= ((arg.shape << turn) | (arg.shape >>> (30 - turn))) & MASK;
    }
    if (term.size > LARGEST_TERM) throw new TooLarge();
    this.work += 16;
    return term;
  }

  #file(term: Term): void {
    const bucket = term.hash & (this.#buckets.length - 1);
    term.nextInBucket = this.#buckets[bucket];
    this.#buckets[bucket] = term;
  }

  #grow(): void {
    const old = this.#buckets;
    this.#buckets = new Array(4 * old.length).fill(undefined);
    for (let term of old) {
      while (term) {
        const rest: Term | undefined = term.nextInBucket;
        this.#file(term);
        term = rest;
      }
    }
  }
}
