import { expect, test } from 'vitest';
import { conformance } from '../src/conformance.ts';
import { defineBackend, runBackend, TableauError } from '../src/index.ts';
import { clause, tableau } from './build.ts';

const echo = defineBackend({
  name: 'echo',
  description: 'Gives its options as the reason',
  options: {
    depth: { description: '', default: 3 },
    order: { description: '', default: 'input', choices: ['input', 'reverse'] },
    command: { description: '', default: ['a'] },
  },
  *search(_clauses, _budget, options) {
    yield {};
    return { status: 'gave-up', reason: JSON.stringify(options) };
  },
});

test('options have defaults', () => {
  const search = echo({ depth: 5 }).search([], {});
  search.next();
  expect(JSON.parse(search.next().value.reason)).toEqual({ depth: 5, order: 'input', command: ['a'] });
});

test.each([
  [{ dept: 1 }, 'has no option "dept". Did you mean "depth"?'],
  [{ constructor: 1 }, 'has no option "constructor"'],
  [{ depth: '1' }, 'must be a whole number, not "1"'],
  [{ order: 'revers' }, 'Did you mean "reverse"?'],
  [{ command: 'a b' }, 'must be a list of strings'],
])('the options %j are refused', (options, message) => {
  expect(() => echo(options)).toThrow(message);
});

const failures = async (search, options) => {
  const results = await Promise.allSettled(conformance({ name: 'test', search }, options).map(({ run }) => run()));
  return [...new Set(results.flatMap((result) => result.reason?.message ?? []))].join(' ');
};

test('the conformance kit passes a backend that gives up only if nothing is expected of it', async () => {
  expect(await failures(echo().search, { refutes: 'none' })).toBe('');
  expect(await failures(echo().search)).toContain('No tableau was found');
});

test.each([
  ['a false status', {}, { status: 'satisfiable' }, 'were called satisfiable'],
  ['a false model', {}, { status: 'satisfiable', model: { sizes: new Map(), tables: new Map() } }, 'does not satisfy'],
  ['an open tableau', { tableau: tableau('p') }, undefined, 'The tableau is open'],
  ['no end', {}, undefined, 'must end with'],
])('the conformance kit finds %s', async (_, event, end, message) => {
  function* search() {
    yield event;
    return end;
  }
  expect(await failures(search, { refutes: 'none' })).toContain(message);
});

const CLAUSES = [clause('left', 'p'), clause('right', '~p')];
const yielding = (event) => ({
  name: 'test',
  *search() {
    for (;;) yield event;
  },
});

test('runBackend gives a tableau with its sides, and refuses one that is open', async () => {
  expect(await runBackend(yielding({ tableau: tableau(['p', tableau('~p')]) }), CLAUSES)).toMatchObject({
    status: 'proved',
    tableau: { side: 'left', children: [{ below: { side: 'right' } }] },
  });
  await expect(runBackend(yielding({ tableau: tableau('p') }), CLAUSES)).rejects.toThrow(TableauError);
});

test('runBackend ends an endless search at its limit, or at its signal', async () => {
  expect(await runBackend(yielding({}), CLAUSES, { seconds: 0.05 })).toMatchObject({ status: 'gave-up' });
  const budget = { seconds: Number.POSITIVE_INFINITY, signal: AbortSignal.timeout(50) };
  await expect(runBackend(yielding({}), CLAUSES, budget)).rejects.toMatchObject({ name: 'TimeoutError' });
});
