/**
 * The restricted chase: fire a rule whose body matches the facts, unless its conclusion holds already for some
 * witnesses. A branch closes when it derives falsity. One to which nothing can be added is a model.
 */
import type { Metered } from '@craigtab/prover-kit';
import { type Atom, atom, compound, type Functor, type Term } from '@craigtab/syntax';
import TinyQueue from 'tinyqueue';
import { type Fact, Facts, type Trigger, type Values } from './facts.ts';
import { joinCases, type Refutation, withAncestors } from './refutation.ts';
import type { Conclusion, Pattern, Rule, Rules } from './rules.ts';

export interface Settings {
  readonly rules: Rules;
  /** A rule with a cost is an access. It fetches the last fact of its body. */
  readonly costOf: (rule: Rule) => number | undefined;
  readonly equivalence?: Functor;
}

export interface Bounds {
  readonly allows?: (fetched: Atom, cost: number) => boolean;
  readonly work?: number;
  /** Above this level a Skolem function repeats its last value. The chase then ends, but only a model means anything. */
  readonly level?: number;
}

export type Outcome = { readonly work: number } & (
  | { readonly end: 'closed'; readonly refutation: Refutation }
  | { readonly end: 'saturated' | 'stopped'; readonly facts: Facts }
);

interface Waiting extends Trigger {
  readonly rank: readonly number[];
}

interface Split {
  readonly trigger: Trigger;
  readonly waiting: readonly Waiting[];
  readonly length: number;
  readonly firstSerial: number;
  readonly cases: Refutation[];
}

const MOST_KEPT = 1_000_000;
const WORK_PER_REPORT = 2000;

export const fetchedBy = ({ premises }: Trigger): Atom => premises[premises.length - 1].atom;

function byRank(a: Waiting, b: Waiting): number {
  let at = 0;
  while (at < a.rank.length - 1 && a.rank[at] === b.rank[at]) at++;
  return a.rank[at] - b.rank[at];
}

export class Run {
  readonly #facts = new Facts();
  readonly #watchers = new Map<Functor, { rule: Rule; at: number }[]>();
  readonly #watching = new Set<Rule>();
  readonly #lastWitness = new Map<Functor, Term>();
  #queue = new TinyQueue<Waiting>([], byRank);
  #closing: Fact | undefined;
  #serial = 0;
  #reported = 0;

  constructor(
    private readonly settings: Settings,
    private readonly bounds: Bounds = {},
  ) {}

  *outcome(): Metered<Outcome> {
    const facts = this.#facts;
    const splits: Split[] = [];
    this.#enqueue(this.settings.rules.start, [], []);
    while (!this.#exhausted()) {
      if (facts.work > this.#reported + WORK_PER_REPORT) yield this.#report();
      if (this.#closing) {
        const refutation = yield* this.#backtrack(splits, { facts: withAncestors([this.#closing]) });
        if (refutation) return { end: 'closed', refutation, work: facts.work };
        continue;
      }
      const trigger = this.#queue.pop();
      if (!trigger) return { end: 'saturated', facts, work: facts.work };
      const conclusions = trigger.rule.conclusions();
      const plain = conclusions.length === 1 && conclusions[0].witnesses.length === 0;
      if (!plain && (yield* this.#holds(trigger))) continue;
      if (conclusions.length > 1) {
        const waiting = this.#queue.data.slice();
        facts.work += waiting.length;
        splits.push({ trigger, waiting, length: facts.list.length, firstSerial: this.#serial, cases: [] });
      }
      yield* this.#fire(trigger, conclusions[0]);
    }
    return { end: 'stopped', facts, work: facts.work };
  }

  #exhausted(): boolean {
    const { work, list } = this.#facts;
    return work > (this.bounds.work ?? Number.POSITIVE_INFINITY) || list.length + this.#queue.length > MOST_KEPT;
  }

  #report(): number {
    const since = this.#facts.work - this.#reported;
    this.#reported = this.#facts.work;
    return since;
  }

  /** Enters the next open case, or returns the whole refutation. A split that a closed case did not use is dropped. */
  *#backtrack(splits: Split[], closed: Refutation): Metered<Refutation | undefined> {
    let refutation = closed;
    for (let split = splits.pop(); split; split = splits.pop()) {
      const { trigger, cases, waiting } = split;
      this.#facts.work += refutation.facts.length;
      if (!refutation.facts.some((fact) => fact.trigger === trigger)) continue;
      const next = trigger.rule.conclusions()[cases.push(refutation)];
      if (!next) {
        refutation = joinCases(trigger, split.firstSerial, cases);
        continue;
      }
      splits.push(split);
      this.#closing = undefined;
      this.#facts.truncate(split.length);
      this.#facts.work += waiting.length;
      this.#queue = new TinyQueue(waiting.slice(), byRank);
      yield* this.#fire(trigger, next);
      return undefined;
    }
    return refutation;
  }

  *#holds({ rule, values }: Trigger): Metered<boolean> {
    for (const { outputs } of rule.conclusions()) {
      if (outputs.length === 0) return true;
      for (const match of this.#facts.matches(outputs, values.slice(), { modulo: this.settings.equivalence })) {
        if (match) return true;
        yield this.#report();
      }
    }
    return false;
  }

  *#fire(trigger: Trigger, { outputs, witnesses }: Conclusion): Metered<void> {
    const values = trigger.values.slice();
    const argumentsOf = ({ args }: Pattern): Term[] => {
      this.#facts.work += 4 + args.length;
      return args.map((arg) => (typeof arg === 'number' ? (values[arg] as Term) : arg));
    };
    const repeats = trigger.level > (this.bounds.level ?? Number.POSITIVE_INFINITY);
    for (const witness of witnesses) {
      const term = (repeats && this.#lastWitness.get(witness.symbol)) || compound(witness.symbol, argumentsOf(witness));
      this.#lastWitness.set(witness.symbol, term);
      values[witness.slot] = term;
    }
    for (const output of outputs) {
      const derived = atom(output.symbol, argumentsOf(output));
      if (this.#facts.has(derived)) continue;
      const fact = { atom: derived, trigger, link: output.link, serial: this.#serial++ };
      if (output.symbol === this.settings.rules.absurd) this.#closing = fact;
      if (this.#closing) return;
      yield* this.#add(fact);
    }
  }

  *#add(fact: Fact): Metered<void> {
    const facts = this.#facts;
    facts.add(fact);
    const started = this.settings.rules.ruleOf(fact.atom.symbol);
    if (started && !this.#watching.has(started)) {
      this.#watching.add(started);
      for (const [at, { symbol }] of started.body.entries()) {
        if (!this.#watchers.get(symbol)?.push({ rule: started, at }))
          this.#watchers.set(symbol, [{ rule: started, at }]);
      }
    }
    for (const { rule, at } of this.#watchers.get(fact.atom.symbol) ?? []) {
      facts.work++;
      if (!facts.mayMatch(rule.body, at, fact)) continue;
      for (const match of facts.matches(rule.body, [], { seed: { at, fact } })) {
        if (!match) yield this.#report();
        // One way to close the branch is enough.
        else if (this.#enqueue(rule, match.facts.slice(), match.values.slice())) return;
        if (this.#exhausted()) return;
      }
    }
  }

  /** Within a level: rules that make no term, rules that do, accesses from the cheapest, splits. True if it closes. */
  #enqueue(rule: Rule, premises: readonly Fact[], values: Values): boolean {
    const cost = this.settings.costOf(rule);
    const conclusions = rule.conclusions();
    const [{ outputs, witnesses }] = conclusions;
    const kind = conclusions.length > 1 ? 3 : cost !== undefined ? 2 : Math.sign(witnesses.length);
    const level = premises.reduce((most, { trigger }) => Math.max(most, trigger.level), 0) + (kind % 2);
    const closes = kind === 0 && outputs[0]?.symbol === this.settings.rules.absurd;
    // A wide split goes above the narrow ones: each of its cases tends to need few of them, and the rest are dropped.
    const breadth = kind === 2 ? premises.length : conclusions.length;
    const rank = [closes ? -1 : level, kind, cost ?? 0, -breadth, this.#serial++];
    const trigger = { rule, premises, values, level, rank };
    this.#facts.work += 16;
    if (cost === undefined || (this.bounds.allows?.(fetchedBy(trigger), cost) ?? true)) this.#queue.push(trigger);
    return closes;
  }
}
