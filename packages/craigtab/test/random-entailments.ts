// Entailments that hold by construction: F is a random sentence made stronger, and ¬G is its negation made stronger.
import {
  and,
  atom,
  compound,
  equals,
  exists,
  forall,
  functionSymbol,
  iff,
  implies,
  not,
  or,
  predicateSymbol,
  substitute,
  variable,
} from '@craigtab/syntax';
import { BUILT_IN } from '../src/backends/registry.ts';

/** The entailment for a seed. Each feature widens the logic. */
export function randomEntailment(seed, { quantifiers = false, equality = false, sorts = false }) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 8) / 2 ** 24) * bound);
  };
  const pick = (items) => items[below(items.length)];
  const [A, B] = sorts ? ['apple', 'box'] : ['$i', '$i'];
  const predicates = [predicateSymbol('p', [A]), predicateSymbol('q', [B]), predicateSymbol('r', [A, B])];
  const f = functionSymbol('f', [A], B);
  let count = 0;

  const term = (sort, scope) => {
    const bound = scope.filter((each) => each.sort === sort);
    if (bound.length > 0 && below(4) > 0) return pick(bound);
    if (sort === B && below(4) === 0) return compound(f, [term(A, scope)]);
    return compound(functionSymbol(sort === B && (sorts || below(2)) ? 'b' : 'a', 0, sort));
  };
  const literal = (scope) => {
    const symbol = pick(predicates);
    const args = symbol.argumentSorts.map((sort) => term(sort, scope));
    const positive = equality && below(4) === 0 ? equals(term(B, scope), term(B, scope)) : atom(symbol, args);
    return below(3) === 0 ? not(positive) : positive;
  };
  const sentence = (depth, scope) => {
    if (depth === 0) return literal(scope);
    if (quantifiers && below(2) === 0) {
      const x = variable(`X${count++}`, pick([A, B]));
      return pick([forall, exists])([x], sentence(depth - below(2), [...scope, x]));
    }
    const [one, other] = [sentence(depth - 1, scope), sentence(below(depth), scope)];
    return below(8) === 0 ? iff(one, other) : pick([and, or])([one, other]);
  };

  /** A formula that, with the axioms that it adds, entails the given one or its negation. */
  const stronger = (formula, sign, scope, axioms) => {
    if (formula.kind === 'not') return stronger(formula.operand, !sign, scope, axioms);
    if (formula.kind === 'and' || formula.kind === 'or') {
      const parts = formula.operands.map((part) => stronger(part, sign, scope, axioms));
      return (formula.kind === 'and') === sign ? and(parts) : or(parts);
    }
    if (formula.body) {
      const body = stronger(formula.body, sign, [...scope, ...formula.variables], axioms);
      const [x] = formula.variables;
      if ((formula.kind === 'forall') === sign) return forall([x], body);
      const outer = scope.slice(-1);
      const sortsOfOuter = outer.map(({ sort }) => sort);
      const witness = compound(functionSymbol(`g${count++}`, sortsOfOuter, x.sort), outer);
      return below(2) ? exists([x], body) : substitute(body, new Map([[x, pick([witness, term(x.sort, scope)])]]));
    }
    const signed = (each) => (sign ? each : not(each));
    const way = formula.kind === 'atom' ? below(6) : 0;
    if (way === 1) return and([signed(formula), literal(scope)]);
    if (way === 2 || way === 3) {
      // A detour through another predicate, which is local or shared.
      const { symbol, args } = formula;
      const general = quantifiers ? args.map(({ sort }, at) => variable(`Y${at}`, sort)) : args;
      const other = predicateSymbol(
        `${axioms.side}${symbol.origin === 'equality' ? 'e' : symbol.name}${+sign}`,
        symbol.argumentSorts,
      );
      const rule = implies(atom(other, general), signed(atom(symbol, general)));
      axioms.push(forall(quantifiers ? general : [], way === 2 ? rule : or([rule, and([literal([]), rule])])));
      return atom(other, args);
    }
    if (way === 4 && equality && formula.args[0].ground) {
      const [first, ...rest] = formula.args;
      const alias = compound(functionSymbol(`c${count++}`, 0, first.sort));
      axioms.push(equals(alias, first));
      return signed(atom(formula.symbol, [alias, ...rest]));
    }
    return signed(formula);
  };

  const middle = sentence(3, []);
  const side = (name, sign) => {
    const axioms = Object.assign([], { side: name });
    const formulas = [stronger(middle, sign, [], axioms), ...axioms];
    return formulas.map((formula, at) => ({ name: `${name}${at}`, role: 'axiom', formula }));
  };
  return { left: side('l', true), right: side('r', false), background: [] };
}

/** The logics that the tests go through. */
export const LOGICS = {
  ground: {},
  'ground with equality': { equality: true },
  quantified: { quantifiers: true },
  'quantified with equality': { quantifiers: true, equality: true },
  sorted: { quantifiers: true, equality: true, sorts: true },
};

/** The built-in backends that search for proofs. */
export const PROVERS = [...BUILT_IN.keys()].filter((name) => name !== 'models' && name !== 'arithmetic');
