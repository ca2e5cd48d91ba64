import { equals, FALSE, type Formula, forall, iff } from '../logic/formula.ts';
import { type Functor, INDIVIDUAL } from '../logic/functor.ts';
import { isLiteral } from '../logic/literal.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Term, Variable } from '../logic/term.ts';
import { type Abbreviation, abbreviate, writtenParts } from '../write/abbreviate.ts';
import { type Notation, writeInfix } from '../write/infix.ts';
import { hasSorts, type Inventory, inventoryOf, sortsOf } from '../write/names.ts';
import type { Writer } from '../write/writer.ts';
import { tptpName, tptpNotation, tptpSort } from './notation.ts';
import { TPTP_TRUTH } from './truth-values.ts';

export const tptpWriter: Writer = {
  expression: (expression, { numbers }) =>
    writeInfix(expression, tptpNotation(inventoryOf([expression]), new Set(numbers))),

  *problem(statements, options) {
    const abbreviated = abbreviate(
      statements.map(({ formula }) => formula),
      options,
    );
    const inventory = inventoryOf(writtenParts(abbreviated));
    const notation = tptpNotation(
      inventory,
      new Set([...(options.numbers ?? []), ...statements.flatMap(({ numbers = [] }) => numbers)]),
    );
    const language = hasSorts(inventory) ? 'tff' : 'fof';
    if (language === 'tff') yield* declarations(inventory, notation);
    for (const abbreviation of abbreviated.abbreviations) {
      const { name } = abbreviation.head.symbol;
      yield `${language}(${name}_definition, definition, ${writeInfix(definition(abbreviation), notation)}).`;
    }
    let open: string | undefined;
    for (const [at, { name, role, side }] of statements.entries()) {
      const marked = side === 'background' ? undefined : side;
      if (open && open !== marked) yield 'vampire(end_formula).';
      if (marked && open !== marked) yield `vampire(${marked}_formula).`;
      open = marked;
      const formula = abbreviated.formulas[at];
      const clause = options.cnf && language === 'fof' && role !== 'conjecture' ? clauseOf(formula) : undefined;
      const label = /^(0|[1-9]\d*)$/.test(name) ? name : tptpName(name);
      yield `${clause ? 'cnf' : language}(${label}, ${role}, ${writeInfix(clause ?? formula, notation)}).`;
    }
    if (open) yield 'vampire(end_formula).';
  },
};

function clauseOf(sentence: Formula): Formula | undefined {
  const body = sentence.kind === 'forall' ? sentence.body : sentence;
  return body === FALSE || isLiteral(body) || (body.kind === 'or' && body.operands.every(isLiteral)) ? body : undefined;
}

function definition({ head, body }: Abbreviation): Formula {
  return forall(
    head.args as Variable[],
    head.kind === 'atom' ? iff(head, body as Formula) : equals(head, body as Term),
  );
}

export function* declarations(inventory: Inventory, notation: Notation): Iterable<string> {
  let count = 0;
  for (const sort of sortsOf(inventory)) {
    if (sort !== INDIVIDUAL && sort !== TPTP_TRUTH && !isNumeric(sort))
      yield `tff(type_${++count}, type, ${tptpSort(sort)}: $tType).`;
  }
  for (const symbol of inventory.symbols) {
    const isBuiltIn = symbol.origin === 'distinct' && (symbol.sort === INDIVIDUAL || symbol.sort === TPTP_TRUTH);
    if (!isBuiltIn) yield `tff(type_${++count}, type, ${notation.symbol(symbol)}: ${typeOf(symbol)}).`;
  }
}

function typeOf({ argumentSorts, arity, sort }: Functor): string {
  const product = argumentSorts.map(tptpSort).join(' * ');
  return (arity === 0 ? '' : arity === 1 ? `${product} > ` : `(${product}) > `) + tptpSort(sort);
}
