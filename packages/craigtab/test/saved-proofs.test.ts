import { clausify } from '@craigtab/clausify';
import { writePieTableau } from '@craigtab/import-prolog';
import { sat } from '@craigtab/prover-sat';
import { entailmentOf, parseProblem } from '@craigtab/syntax';
import { assignSides, subtableaux, tableauToJson } from '@craigtab/tableau';
import { expect, test } from 'vitest';
import { check, interpolate } from '../src/index.ts';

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
