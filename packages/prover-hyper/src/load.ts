import { atomOf, BOOLEAN, compound, type Functor, numberedVariable } from '@craigtab/syntax';
import { type Clause, groundingConstant } from '@craigtab/tableau';
import { atomIn, isPositive, negative, positive } from './ground/instance.ts';
import type { InstanceStore } from './instance-store.ts';
import type { Use, Uses } from './matching/matcher.ts';
import { type Rule, ruleMaker, type Shape } from './matching/rule.ts';
import { needsDomain, type Trigger, triggersOf } from './matching/triggers.ts';
import type { Meter, Pausable } from './meter.ts';
import type { Strategy } from './strategy.ts';

/**
 * Puts the ground clauses and terms into the store, and makes rules of the other clauses. If one of those is not
 * range-restricted, further rules close the domain under the functions.
 */
export function* load(
  clauses: readonly Clause[],
  congruence: boolean,
  store: InstanceStore,
  strategy: Strategy,
  meter: Meter,
): Pausable<Uses> {
  const { bank } = store;
  const ruleOf = ruleMaker(bank, congruence);
  const triggers = new Map<Shape, Trigger[]>();
  const uses = new Map<number, Use[]>();
  const addRule = (rule: Rule): void => {
    const { shape, symbols } = rule;
    if (!triggers.has(shape)) triggers.set(shape, triggersOf(shape, strategy));
    for (const trigger of triggers.get(shape) as Trigger[]) {
      trigger.conditions.forEach(({ relationOf, symbolAt }, condition) => {
        const relation = relationOf(symbols[symbolAt]);
        const use = { rule, trigger, condition };
        if (!uses.get(relation)?.push(use)) uses.set(relation, [use]);
      });
    }
    for (const { kind, slot } of shape.parts) if (kind === 'ground') store.terms.add(symbols[slot]);
    meter.steps += 40 * shape.parts.length;
  };

  // The goals go first, so that the terms which they share with other clauses are light.
  for (const clause of [...clauses.filter(({ goal }) => goal), ...clauses.filter(({ goal }) => !goal)]) {
    if (meter.spend(10 * clause.literals.length)) yield;
    if (congruence && clause.origin.kind === 'equality') continue;
    const weight = clause.goal ? 0 : strategy.axiom;
    if (!clause.literals.every((literal) => literal.ground)) {
      addRule(ruleOf(clause, weight));
      continue;
    }
    const literals = clause.literals.map((literal) =>
      (literal.kind === 'atom' ? positive : negative)(bank.import(atomOf(literal), weight)),
    );
    store.add(clause, literals);
    for (const literal of literals) if (!isPositive(literal)) store.wanted.add(atomIn(literal));
  }

  if ([...triggers.keys()].some(needsDomain)) {
    const symbols = bank.numbers.symbols.slice();
    const inhabited = new Set<string>();
    for (let node = 0; node < bank.nodes.size; node++) {
      if (bank.symbolOf(node).sort === BOOLEAN) continue;
      store.terms.add(node);
      inhabited.add(bank.symbolOf(node).sort);
    }
    for (const sort of new Set(symbols.flatMap(({ argumentSorts }) => argumentSorts))) {
      if (!inhabited.has(sort)) store.terms.add(bank.import(groundingConstant(sort), 0));
    }
    for (const symbol of symbols) {
      if (symbol.sort === BOOLEAN || symbol.arity === 0) continue;
      addRule(ruleOf(generalTerm(symbol), 0));
      if (meter.spend(1)) yield;
    }
  }
  for (const list of uses.values()) if (list.length > 1) list.sort((a, b) => a.trigger.weight - b.trigger.weight);
  return uses;
}

function generalTerm(symbol: Functor): ReturnType<typeof compound> {
  return compound(
    symbol,
    symbol.argumentSorts.map((sort, at) => numberedVariable(at, sort)),
  );
}
