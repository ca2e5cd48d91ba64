import { readFileSync } from 'node:fs';
import { InputError } from '@craigtab/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignSides, checkTableau, subtableaux, tableauFromJson, tableauToJson } from '../src/index.ts';
import { clause, tableau } from './build.ts';

const clauses = [clause('left', "'p q'(f(a)) | r"), clause('left', "~r | 'p q'(f(a))"), clause('right', "~'p q'(X)")];
const shared = tableau("~'p q'(f(a))");
const proof = assignSides(tableau(["'p q'(f(a))", shared], ['r', tableau('~r', ["'p q'(f(a))", shared])]), clauses);
const stored = () => JSON.parse(readFileSync(new URL('fixtures/tableau-v1.json', import.meta.url), 'utf8'));

test('what is written reads back the same, and stays shared', () => {
  const read = tableauFromJson(JSON.parse(JSON.stringify(tableauToJson(proof, clauses))), clauses);
  expect(read).toEqual(proof);
  expect(subtableaux(read)).toHaveLength(subtableaux(proof).length);
});

test('a tableau of version 1 opens and checks', () => {
  const read = tableauFromJson(stored(), clauses);
  expect(() => checkTableau(read, clauses)).not.toThrow();
  expect(subtableaux(read)).toHaveLength(3);
});

test('a later version is refused by name', () => {
  expect(() => tableauFromJson({ ...stored(), version: 3 })).toThrow('not 3');
});

test('damaged data gives a tableau or an InputError', () => {
  const places = (value) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
      : [];
  let refused = 0;
  fc.assert(
    fc.property(fc.nat(), fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.integer({ min: -1, max: 9 })), (pick, value) => {
      const data = stored();
      const all = places(data);
      const [holder, key] = all[pick % all.length];
      holder[key] = value;
      try {
        tableauFromJson(data, clauses);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refused++;
      }
    }),
    { seed: 3, numRuns: 1000 },
  );
  expect(refused).toBeGreaterThan(500);
});
