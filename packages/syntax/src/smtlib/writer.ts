import { and, not } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import { isOfTheory } from '../logic/theories.ts';
import { TRUTH } from '../logic/truth-values.ts';
import { type Inventory, inventoryOf, sortsOf, uniqueNames } from '../write/names.ts';
import type { Writer, WrittenStatement } from '../write/writer.ts';
import { isPredefined, type SmtNames, smtSymbol, standaloneNames, writable } from './names.ts';
import { writeExpression } from './write-expression.ts';

export const smtlibWriter: Writer = {
  expression: (expression) => writeExpression(expression, standaloneNames(inventoryOf([expression]))),

  /** A script that is `unsat` if the conjectures follow. With sides, it goes on to ask for the interpolant. */
  *problem(statements) {
    const conjectures = statements.filter(({ role }) => role === 'conjecture');
    const asserted = statements.filter(({ role }) => role !== 'conjecture');
    const hasSides = statements.some(({ side }) => side);
    if (conjectures.length > 0) {
      const side = conjectures[0].side ?? 'right';
      asserted.push({ ...conjectures[0], side, formula: not(and(conjectures.map(({ formula }) => formula))) });
    }
    const inventory = inventoryOf(asserted.map(({ formula }) => formula));
    const names = standaloneNames(inventory);
    const labels = uniqueNames(asserted, ({ name }) => writable(name), {
      reserved: (name) => isPredefined(name) || names.isTaken(name),
    });
    const label = (statement: WrittenStatement): string => smtSymbol(labels.get(statement) as string);
    const partitions = ['left', 'right'].map((wanted) => asserted.filter(({ side }) => side === wanted).map(label));
    const interpolates = hasSides && partitions.every(({ length }) => length > 0);

    if (interpolates) yield '(set-option :produce-interpolants true)';
    yield `(set-logic ${[...sortsOf(inventory)].some(isOfTheory) ? 'ALL' : inventory.variables.size > 0 ? 'UF' : 'QF_UF'})`;
    yield* declarations(inventory, names);
    for (const each of asserted) yield `(assert (! ${writeExpression(each.formula, names)} :named ${label(each)}))`;
    yield '(check-sat)';
    if (!interpolates) return;
    yield `(get-interpolants ${partitions.map((part) => (part.length > 1 ? `(and ${part.join(' ')})` : part[0])).join(' ')})`;
  },
};

function* declarations(inventory: Inventory, names: SmtNames): Iterable<string> {
  const objects = new Map<string, Functor[]>();
  for (const sort of sortsOf(inventory)) {
    objects.set(sort, []);
    if (sort !== TRUTH && !isOfTheory(sort)) yield `(declare-sort ${names.sort(sort)} 0)`;
  }
  for (const symbol of inventory.symbols) {
    if (symbol.sort === TRUTH) continue;
    yield `(declare-fun ${names.symbol(symbol)} (${symbol.argumentSorts.map(names.sort).join(' ')}) ${names.sort(symbol.sort)})`;
    if (symbol.origin === 'distinct') objects.get(symbol.sort)?.push(symbol);
  }
  for (const distinct of objects.values()) {
    if (distinct.length > 1) yield `(assert (distinct ${distinct.map(names.symbol).join(' ')}))`;
  }
}
