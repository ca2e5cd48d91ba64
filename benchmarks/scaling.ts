// What checking, extraction and lifting cost for proofs that are 10 times as large.
// The arguments are the largest size, and `chain` or `graph` for one family alone.
import { setImmediate } from 'node:timers/promises';
import { craigInterpolant, vocabularyFault } from '@craigtab/interpolate';
import {
  atom,
  compound,
  forall,
  freeVariables,
  functionSymbol,
  type Literal,
  not,
  numberedVariable,
  or,
  predicateSymbol,
  sharedVocabulary,
  type Term,
} from '@craigtab/syntax';
import {
  assignSides,
  type Clause,
  checkTableau,
  ground,
  type Side,
  type Tableau,
  type TableauNode,
} from '@craigtab/tableau';
import { startCpuClock } from './support/cpu-clock.ts';

const x = numberedVariable(0);

const clause = (side: Side, ...literals: Literal[]): Clause => ({
  literals,
  side,
  goal: false,
  origin: { kind: 'formula', name: side },
});
const step = (from: Clause, premise: Literal, ...below: TableauNode[]): Tableau => ({
  clause: from,
  children: [{ literal: not(premise) } as TableauNode].concat(below),
});

/** A proof of about `size` sub-tableaux that goes from p(a) to a last atom of p, which the right side denies. */
function proof(size: number, branching: boolean): { tableau: Tableau; clauses: Clause[] } {
  // Terms live as long as their symbols, so each proof has symbols of its own.
  const suffix = `_${size}_${branching}`;
  const start = compound(functionSymbol(`a${suffix}`, 0));
  const [p, q, r] = ['p', 'q', 'r'].map((name) => {
    const symbol = predicateSymbol(name + suffix, 1);
    return (term: Term) => atom(symbol, [term]);
  });
  const [f, g] = ['f', 'g'].map((name) => {
    const symbol = functionSymbol(name + suffix, 1);
    return (term: Term) => compound(symbol, [term]);
  });
  const levels = branching ? size / 3 : size / 2;
  const terms: Term[] = [start];
  for (let level = 0; level < levels; level++) terms.push(g(f(terms[level])));
  const [first, last] = [clause('left', p(start)), clause('right', not(p(terms[terms.length - 1])))];
  const forth = clause('left', not(p(x)), q(f(x)), ...(branching ? [r(f(x))] : []));
  const [fromQ, fromR] = [q, r].map((premise) => clause('right', not(premise(x)), p(g(x))));
  let tableau: Tableau = { clause: last, children: [{ literal: last.literals[0] }] };
  for (let level = terms.length - 2; level >= 0; level--) {
    const [middle, next] = [f(terms[level]), p(terms[level + 1])];
    const onward = { literal: next, below: tableau };
    const ways = [{ literal: q(middle), below: step(fromQ, q(middle), onward) }];
    if (branching) ways.push({ literal: r(middle), below: step(fromR, r(middle), onward) });
    tableau = step(forth, p(terms[level]), ...ways);
  }
  return {
    tableau: { clause: first, children: [{ literal: p(start), below: tableau }] },
    clauses: [first, last, forth, fromQ, fromR],
  };
}

/** The CPU time of each stage, in milliseconds. */
function measure(size: number, branching: boolean): Record<string, number> {
  let { tableau, clauses } = proof(size, branching);
  const statements = (side: Side) =>
    clauses
      .filter((each) => each.side === side)
      .map(({ literals }) => ({
        name: side,
        role: 'axiom' as const,
        formula: forall(freeVariables(or(literals)), or(literals)),
      }));
  const entailment = { left: statements('left'), right: statements('right'), background: [] };
  const times: Record<string, number> = {};
  const timed = <T>(stage: string, run: () => T): T => {
    const clock = startCpuClock();
    const result = run();
    times[stage] = 1000 * clock();
    return result;
  };
  globalThis.gc?.();
  const sided = timed('sides', () => assignSides(ground(tableau), clauses));
  // The backend's tableau is no longer needed.
  tableau = sided;
  timed('check', () => checkTableau(sided, clauses));
  const { formula } = timed('extract and lift', () => craigInterpolant(sided, { entailment, clauses }));
  const fault = timed('conditions', () => vocabularyFault(formula, sharedVocabulary(entailment)));
  if (fault) throw new Error(fault);
  return times;
}

const largest = Number(process.argv[2] ?? 1e6);
for (const [name, branching] of [
  ['a chain with a variable for each link', false],
  ['a graph whose tree doubles at each level', true],
] as const) {
  if (!name.includes(process.argv[3] ?? '')) continue;
  console.log(name);
  let before: number | undefined;
  for (let size = 1e4; size <= largest; size *= 10) {
    // What is held weakly is freed only after a turn of the event loop.
    await setImmediate();
    const times = Object.entries(measure(size, branching));
    const total = times.reduce((sum, [, time]) => sum + time, 0);
    const stages = times.map(([stage, time]) => `${stage} ${time.toFixed(0)} ms`).join(', ');
    console.log(`  ${size} nodes: ${stages}${before ? `; ${(total / before).toFixed(1)} times the size before` : ''}`);
    before = total;
  }
}
console.log(`peak memory ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`);
