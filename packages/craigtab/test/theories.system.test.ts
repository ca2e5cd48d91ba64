// More seeds: RANDOM_PROBLEMS=5000 npx vitest run --project system theories
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { smt } from '../src/index.ts';
import { counters, differences, scriptOf } from './long-searches.ts';
import { queriesFor, solveRandomScript } from './random-arithmetic.ts';
import { runRandomSession } from './random-sessions.ts';

const COUNT = Number(process.env.RANDOM_PROBLEMS ?? 200);

/** z3 gets a bound on its work for each claim, and has to decide most. */
function confirm(claims) {
  const input = claims.map(([, script]) => `(set-option :rlimit 300000)${script}(reset)`).join('\n');
  const replies = execFileSync('z3', ['-in'], { input, encoding: 'utf8' }).trim().split('\n');
  expect(claims.filter(([status], at) => replies[at] !== status && replies[at] !== 'unknown')).toEqual([]);
  expect(replies.filter((reply) => reply !== 'unknown').length).toBeGreaterThan(0.8 * claims.length);
}

test('z3 confirms the statuses and both entailments of random problems of arithmetic', { timeout: 0 }, async () => {
  const claims = [];
  for (let seed = 0; seed < COUNT; seed++) claims.push(...queriesFor(await solveRandomScript(seed)));
  expect(claims.length).toBeGreaterThan(COUNT);
  confirm(claims);
});

test('z3 confirms each reply and each link in random sessions with arrays and quantifiers', {
  timeout: 0,
}, async () => {
  const [claims, outcomes] = [[], []];
  for (let seed = 0; seed < COUNT / 10; seed++) {
    const session = await runRandomSession(seed, { steps: 60 });
    claims.push(...session.claims);
    outcomes.push(...session.outcomes);
  }
  expect(outcomes).toEqual(expect.arrayContaining(['arrays sat', 'arrays unsat']));
  confirm(claims);
});

test('z3 confirms the statuses and links of long searches over differences and counters', { timeout: 0 }, async () => {
  const claims = [];
  for (let seed = 0; seed < COUNT / 10; seed++) {
    for (const problem of [differences(seed), counters(seed, 10, seed % 3 ? 0 : 1)]) {
      const { declarations, parts } = problem;
      const claim = (status, formulas) =>
        claims.push([status, `${declarations}(assert (and ${formulas.join(' ')}))(check-sat)`]);
      const replies = [];
      for await (const reply of smt(scriptOf(problem), { effort: 0 })) replies.push(reply);
      for (const at of parts.keys()) claim(replies[at], parts.slice(0, at + 1));
      if (replies[2] !== 'unsat') continue;
      const links = ['true', ...replies[3].slice(1, -1).split('\n'), 'false'];
      for (const [at, part] of parts.entries()) claim('unsat', [links[at], part, `(not ${links[at + 1]})`]);
    }
  }
  expect(new Set(claims.map(([status]) => status))).toEqual(new Set(['sat', 'unsat']));
  confirm(claims);
});
