import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromFragment, toFragment } from '../src/link.ts';
import { BLANK, TASKS } from '../src/question.ts';

test('a link of version 1 is read', () => {
  expect(fromFragment(readFileSync(new URL('fixtures/link-v1.txt', import.meta.url), 'utf8').trim())).toEqual({
    ...BLANK,
    task: 'horn',
    prover: 'hyper',
    f: "p -> m\nm -> 'café & co'",
    g: "p | u -> u | 'café & co'",
  });
});

test('any question survives a link', () => {
  const text = fc.string({ unit: 'grapheme' });
  const questions = fc.record({
    task: fc.constantFrom(...TASKS),
    prover: text,
    f: text,
    g: text,
    proof: text,
    target: text,
    using: text,
    keep: text,
    left: text,
  });
  fc.assert(
    fc.property(questions, (question) => {
      expect(fromFragment(new URL(toFragment(question), 'https://example.org').hash)).toEqual(question);
    }),
    { seed: 8 },
  );
});

test.each([
  ['#v=2&f=p', /version 2/],
  ['#f=p', /no version/],
  ['#v=1&task=poem', /"poem"/],
])('%s is refused with its cause', (fragment, cause) => {
  expect(fromFragment(fragment).fault).toMatch(cause);
});
