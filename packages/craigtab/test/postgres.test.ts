import { parsePlanProblem, writeSql } from '@craigtab/reformulate';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, expect, test } from 'vitest';
import { plan } from '../src/index.ts';
import { directRows, randomSchemas, sorted } from './random-schemas.ts';

const postgres = new PGlite();
afterAll(() => postgres.close());

async function rowsOf(query, tables, type) {
  await postgres.exec('BEGIN');
  try {
    for (const { name, columns, rows } of tables) {
      await postgres.exec(`CREATE TABLE "${name}" (${columns.map((column) => `"${column}" ${type}`)})`);
      for (const row of rows)
        await postgres.query(`INSERT INTO "${name}" VALUES (${row.map((_, at) => `$${at + 1}`)})`, row);
    }
    return sorted((await postgres.query(query, [], { rowMode: 'array' })).rows.map((row) => row.map(String)));
  } finally {
    await postgres.exec('ROLLBACK');
  }
}

test('on PostgreSQL the SQL of a plan gives the rows of its query', async () => {
  let compared = 0;
  for (const { text, problem, databases } of randomSchemas(3, 40)) {
    for (const found of (await plan(problem, { limit: 1 })).plans ?? []) {
      for (const db of databases.slice(0, 3)) {
        const tables = problem.relations.map(({ symbol: { name }, attributes }) => ({
          name,
          columns: attributes,
          rows: db[name],
        }));
        const rows = directRows(db, problem).map((row) => (row.length > 0 ? row : ['true']));
        expect(await rowsOf(writeSql(found), tables, 'TEXT'), text).toEqual(sorted(rows));
        compared += rows.length;
      }
    }
  }
  expect(compared).toBeGreaterThan(20);
});

test('a union of a constant and a column of integers has each row once', async () => {
  const schema =
    'relation r(a)\nrelation s(a)\naccess r()\naccess s()\nquery (X) := r(X) | (X = 1, s(_)) | (X = 2, s(_))';
  const [found] = (await plan(parsePlanProblem(schema))).plans;
  const tables = ['r', 's'].map((name) => ({ name, columns: ['a'], rows: [[1], [3]] }));
  expect(await rowsOf(writeSql(found), tables, 'INTEGER')).toEqual(sorted([['1'], ['2'], ['3']]));
});
