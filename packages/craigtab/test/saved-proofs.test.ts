import { clausify } from '@craigtab/clausify';
import { writePieTableau } from '@craigtab/import-prolog';
import { sat } from '@craigtab/prover-sat';
import { entailmentOf, parseProblem } from '@craigtab/syntax';
import { assignSides, subtableaux, tableauToJson } from '@craigtab/tableau';
import { expect, test } from 'vitest';
import { check, interpolate, prove } from '../src/index.ts';

const entailment = entailmentOf(parseProblem('(a & b & c) | (d & e & f) | (g & h & i) |= (a | d | g) & (c | f | i)'));

test.each([
  ['JSON', (tableau, clauses) => JSON.stringify(tableauToJson(tableau, clauses))],
  ['Prolog', writePieTableau],
])('a proof in %s opens whichever way the portfolio clausified', async (_, write) => {
  const clauses = clausify(entailment, { definitions: 'eager' });
  const found = [...sat().search(clauses, { signal: new AbortController().signal, seconds: 10 })]
    .map(({ tableau }) => tableau)
    .filter(Boolean);
  const tableau = assignSides(found[0], clauses);
  expect(
    subtableaux(tableau).some(({ children }) => children.some(({ literal }) => literal.symbol?.origin === 'definer')),
  ).toBe(true);
  const { interpolant } = await interpolate(entailment, { tableau: { text: write(tableau, clauses) } });
  expect(await check(entailment, interpolant)).toEqual({ status: 'valid' });
});

test('a proof that records its clausification is read for that one alone', async () => {
  const { tableau, clauses, clausification } = await prove(entailment, { prover: 'sat' });
  const saved = (record) => ({ tableau: { text: JSON.stringify(tableauToJson(tableau, clauses, record)) } });
  expect((await prove(entailment, saved(clausification))).clausification).toEqual(clausification);
  await expect(prove(entailment, saved({ ...clausification, definitions: 'eager' }))).rejects.toThrow(/no instance/);
  await expect(prove(entailment, saved({ definitions: 3 }))).rejects.toThrow(/"clausification" needs/);
});
