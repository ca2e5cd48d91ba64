/** The search keeps no substitutions. For the few clauses of a refutation they are worked out again here. */
import type { Premise, Step } from '@craigtab/replay';
import {
  atom,
  compound,
  equals,
  fold,
  type Literal,
  not,
  numberedVariable,
  type Term as OutputTerm,
  type Variable,
} from '@craigtab/syntax';
import type { Clause, Source } from '../calculus/clause.ts';
import { conclude, isBinary, unifyPlaces } from '../calculus/conclude.ts';
import { Subsumption, Summary } from '../calculus/subsumption.ts';
import { innerDifference } from '../calculus/units.ts';
import { Matcher } from '../terms/matcher.ts';
import { isEquation, isNegative, type Term } from '../terms/term-bank.ts';
import { Unifier } from '../terms/unifier.ts';
import type { Run } from './run.ts';

/** A premise with the values of its variables; a variable that is not listed stands for itself. */
interface Use {
  readonly clause: Clause;
  readonly values: readonly (readonly [variable: Term, value: Term])[];
}

/** The derivation of a clause of a run. */
export function derivationOf(root: Clause, run: Run): Step {
  const { input, bank, names } = run;
  const terms = new Map<Term, OutputTerm>();
  const termOf = (start: Term): OutputTerm =>
    fold<Term, OutputTerm>(
      start,
      ({ args }) => args,
      ({ head, sort }, args) => {
        if (head < 0) return numberedVariable(~head, input.sorts[sort]);
        const symbol = input.symbolAt[head];
        return symbol ? compound(symbol.functor, args) : (names.termFor(head) as OutputTerm);
      },
      terms,
    );
  const literalOf = (literal: Term): Literal => {
    const args = literal.args.map(termOf);
    const symbol = input.symbolAt[literal.head];
    const positive = symbol ? atom(symbol.functor, args) : equals(args[0], args[1]);
    return isNegative(literal) ? not(positive) : positive;
  };

  const uses = new Map<Clause, Use[]>();
  const premisesOf = (clause: Clause): Clause[] => {
    const found = usesOf(clause, run);
    uses.set(clause, found);
    return found.map((use) => use.clause);
  };
  return fold<Clause, Step>(root, premisesOf, (clause, steps) => {
    const literals = clause.literals.map(literalOf);
    const { source } = clause;
    if (source.rule === 'input') {
      const variables = new Map<Variable, Term>();
      input.translate(source.input.literals, bank, variables);
      const substitution = new Map([...variables].map(([variable, value]) => [variable, termOf(value)]));
      return { literals, premises: [{ step: source.input, substitution }] };
    }
    const premises = (uses.get(clause) as Use[]).map(({ values }, at): Premise => {
      const substitution = new Map(values.map(([variable, value]) => [termOf(variable) as Variable, termOf(value)]));
      return { step: steps[at], substitution };
    });
    return { literals, premises };
  });
}

function usesOf({ source, literals }: Clause, { bank, ordering }: Run): Use[] {
  if (source.rule === 'input' || source.rule === 'naming') return [];
  if (!('parent' in source)) {
    const unifier = new Unifier(bank);
    unifyPlaces(source, unifier);
    conclude(source, unifier, ordering);
    const places = isBinary(source) ? [source.first, source.second] : [source.first];
    return places.map(({ clause }, scope) => useOf(clause, (variable) => unifier.instantiate(variable, scope)));
  }
  const uses: Use[] = [{ clause: source.parent, values: [] }];
  const matcher = new Matcher(bank);
  if (source.rule === 'cutting') {
    matchCutter(source, matcher);
    uses.push(useOf(source.by, (variable) => matcher.instantiate(variable)));
  } else if (source.rule === 'demodulation') {
    matcher.matches(source.by.left, source.redex);
    uses.push(useOf(source.by.clause, (variable) => matcher.instantiate(variable)));
  } else if (source.rule === 'rewriting') {
    for (const redex of redexesBetween(source.parent.literals, literals)) {
      if (!redex.rule) continue;
      matcher.matches(redex.rule.left, redex);
      uses.push(useOf(redex.rule.clause as Clause, (variable) => matcher.instantiate(variable)));
    }
  }
  return uses;
}

function useOf(clause: Clause, instanceOf: (variable: Term) => Term): Use {
  const parts = new Set(clause.literals);
  for (const { args } of parts) for (const arg of args) if (arg.open > 0) parts.add(arg);
  return {
    clause,
    values: [...parts].filter(({ head }) => head < 0).map((variable) => [variable, instanceOf(variable)]),
  };
}

function matchCutter({ parent, at, by }: Extract<Source, { rule: 'cutting' }>, matcher: Matcher): void {
  if (by.literals.length > 1) {
    new Subsumption(matcher).relate(new Summary(by), new Summary(parent));
    return;
  }
  const [unit] = by.literals;
  const literal = parent.literals[at];
  const orders = isEquation(unit) ? [unit.args, unit.args.toReversed()] : [unit.args];
  for (let args: readonly Term[] | undefined = literal.args; args; args = innerDifference(args)) {
    for (const patterns of orders) {
      matcher.undo(0);
      if (args.every((arg, position) => matcher.extend(patterns[position], arg))) return;
    }
  }
}

/** The terms that were rewritten on the way from some literals to their reducts. */
function redexesBetween(before: readonly Term[], after: readonly Term[]): Set<Term> {
  const pending: [Term, Term][] = [];
  const addArgs = (from: readonly Term[], to: readonly Term[]): void => {
    for (const [at, arg] of from.entries()) pending.push([arg, to[at]]);
  };
  for (const [at, literal] of before.entries()) {
    const { args } = after[at];
    const turned = isEquation(literal) && !literal.args.every((side, position) => leadsTo(side, args[position]));
    addArgs(literal.args, turned ? args.toReversed() : args);
  }
  const redexes = new Set<Term>();
  for (const [start, end] of pending) {
    for (let term = start; term !== end; term = term.reduct as Term) {
      if (!redexes.has(term) && !term.rule) addArgs(term.args, (term.reduct as Term).args);
      redexes.add(term);
    }
  }
  return redexes;
}

function leadsTo(start: Term, end: Term): boolean {
  for (let term: Term | undefined = start; term; term = term.reduct) if (term === end) return true;
  return false;
}
