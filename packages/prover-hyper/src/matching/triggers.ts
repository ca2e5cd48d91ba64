/**
 * The joins that give a rule its instances. The *forward* trigger matches the body against the facts, and lets each
 * variable that only the heads have range over the domain. It alone makes the search complete. The others find likely
 * instances sooner: they bind variables by terms that the branch has, or by atoms that it wants.
 */
import type { Strategy } from '../strategy.ts';
import type { Part, Shape } from './rule.ts';

/** The rows of a function symbol are its arguments and its value, and those of a predicate its facts. */
export const tableOf = (symbol: number): number => 3 * symbol;
/** The atoms of a predicate that are wanted. */
export const wantedOf = (symbol: number): number => 3 * symbol + 1;
/** The domain predicate of a sort, by the sort's equality: it has the row (e, e) for each element e. */
export const domainOf = (equality: number): number => 3 * equality + 2;

/** A relation must have a row that agrees with these slots. */
export interface Condition {
  /** The relation is this one of the symbol that the rule has in the slot `symbolAt`. */
  readonly relationOf: typeof tableOf;
  readonly symbolAt: number;
  readonly slots: readonly number[];
}

/** A join that binds all the variables of a rule. */
export interface Trigger {
  readonly conditions: readonly Condition[];
  /** What an instance weighs, at least, more than the heaviest row that it matches. */
  readonly weight: number;
}

const MOST_OF_A_KIND = 4;
const MOST_PARTS = 200;

/** Whether the forward trigger misses instances unless the domain has every ground term. */
export function needsDomain({ parts, literals, variables }: Shape): boolean {
  const body = literals.filter(({ isHead }) => !isHead).map(({ slot }) => parts[slot]);
  const bound = new Set(body.flatMap((part) => (part.kind === 'atom' ? part.variables : [])));
  const equatesTerms = ({ kind, args }: Part): boolean =>
    kind === 'equation' && args.some((arg) => parts[arg].kind === 'term');
  return bound.size < variables.length || body.some(equatesTerms);
}

/** The triggers of the rules with a shape. */
export function triggersOf({ parts, literals, variables }: Shape, strategy: Strategy): Trigger[] {
  const weight = strategy.step + (literals.length > 0 ? 0 : strategy.domainTerm);
  const body = literals.filter(({ isHead }) => !isHead).map(({ slot }) => parts[slot]);
  const heads = literals.filter(({ isHead }) => isHead).map(({ slot }) => parts[slot]);
  const terms = parts.filter(({ kind }) => kind === 'term');
  const unboundBy = (patterns: readonly Part[]): number[] => {
    const bound = new Set(patterns.flatMap((part) => part.variables));
    return variables.filter((slot) => !bound.has(slot));
  };

  const triggers = new Map<string, Trigger>();
  const add = (patterns: readonly Part[], extra: number): void => {
    const key = patterns.map(({ slot }) => slot).sort();
    const free = unboundBy(patterns);
    const conditions = conditionsOf([...patterns, ...free.map((slot) => parts[slot])], parts, heads, body);
    const trigger = { conditions, weight: weight + extra + strategy.domainVariable * free.length };
    if (!triggers.has(key.join())) triggers.set(key.join(), trigger);
  };
  /** Adds the patterns that bind most, and of those the first, for as long as any binds more. */
  const completed = (start: readonly Part[], choices: readonly Part[]): Part[] => {
    const patterns = [...start];
    for (;;) {
      const free = new Set(unboundBy(patterns));
      const gains = choices.map((part) => part.variables.filter((slot) => free.has(slot)).length);
      const best = Math.max(0, ...gains);
      if (best === 0) return patterns;
      patterns.push(choices[gains.indexOf(best)]);
    }
  };
  /** The innermost terms among those that have the most of the variables. */
  const widest = (free: readonly number[]): Part[] => {
    const gains = parts.map((part) =>
      part.kind === 'term' ? free.filter((v) => part.variables.includes(v)).length : 0,
    );
    const best = Math.max(1, ...gains);
    return terms
      .filter(({ slot, args }) => gains[slot] === best && args.every((arg) => gains[arg] < best))
      .slice(0, MOST_OF_A_KIND);
  };

  add(body, 0);
  if (literals.length === 0 || parts.length > MOST_PARTS) return [...triggers.values()];
  const free = unboundBy(body);
  for (const term of widest(free)) {
    const patterns = completed([...body, term], terms);
    add(patterns, strategy.extraPattern * (patterns.length - body.length - 1));
  }
  for (const head of heads.filter((part) => free.some((slot) => part.variables.includes(slot)))) {
    add(completed([...body, head], terms), 0);
  }
  if (strategy.backward === undefined) return [...triggers.values()];

  const facts = body.filter(({ kind }) => kind === 'atom');
  const starts = heads.length > 0 ? heads.filter((head) => head.variables.length > 0) : facts;
  for (const start of [...starts.slice(0, MOST_OF_A_KIND), ...widest(variables)]) {
    const missing = unboundBy([start]);
    const binders = facts.filter((fact) => missing.some((slot) => fact.variables.includes(slot)));
    const choices = binders.length > 0 ? binders.slice(0, MOST_OF_A_KIND).map((fact) => [start, fact]) : [[start]];
    for (const choice of choices) {
      const patterns = completed(choice, facts);
      if (unboundBy(patterns).length === 0 && body.some((part) => !patterns.includes(part))) {
        add(patterns, strategy.backward);
      }
    }
  }
  return [...triggers.values()];
}

function conditionsOf(
  patterns: readonly Part[],
  parts: readonly Part[],
  heads: readonly Part[],
  body: readonly Part[],
): Condition[] {
  const conditions: Condition[] = [];
  const isWanted = (part: Part): boolean => heads.includes(part) && !body.includes(part);
  const reached = new Set(patterns);
  for (const part of reached) {
    const { kind, args, slot } = part;
    if (kind === 'variable') conditions.push({ relationOf: domainOf, symbolAt: slot, slots: [slot, slot] });
    else if (kind === 'term') conditions.push({ relationOf: tableOf, symbolAt: slot, slots: [...args, slot] });
    else if (isWanted(part)) conditions.push({ relationOf: wantedOf, symbolAt: slot, slots: args });
    else conditions.push({ relationOf: kind === 'equation' ? domainOf : tableOf, symbolAt: slot, slots: args });
    for (const arg of args) if (parts[arg].kind === 'term') reached.add(parts[arg]);
  }
  return conditions;
}
