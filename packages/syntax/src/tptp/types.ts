/** The types of monomorphic tff: `sort`, `sort > sort` and `(sort * … * sort) > sort`. */
import { BOOLEAN, INDIVIDUAL, type Sort } from '../logic/functor.ts';
import { isNumeric } from '../logic/numeric-signature.ts';
import type { Scanner, Token } from '../read/scanner.ts';
import type { Signature } from '../read/signature.ts';
import { isVariable, readName } from './lexicon.ts';
import { TPTP_TRUTH } from './truth-values.ts';

const KIND = '$tType';
const NO_POLYMORPHISM = 'Polymorphic types are not supported: expected a sort without parameters.';

/** Reads the sort of a term. */
export function readSort(scanner: Scanner): Sort {
  const { start } = scanner.token;
  return checkTermSort(scanner, readAtomicType(scanner), start);
}

function checkTermSort(scanner: Scanner, sort: Sort, offset: number): Sort {
  if (sort === KIND) throw scanner.error(NO_POLYMORPHISM, offset);
  return sort === BOOLEAN ? TPTP_TRUTH : sort;
}

function readAtomicType(scanner: Scanner): Sort {
  if (scanner.sees('!>') || isVariable(scanner.token)) throw scanner.error(NO_POLYMORPHISM);
  const { kind, text, start } = readName(scanner, 'a sort');
  if (scanner.sees('(')) throw scanner.error(NO_POLYMORPHISM);
  if (kind !== 'word' || !/^\$[^$]/.test(text) || [INDIVIDUAL, BOOLEAN, KIND].includes(text) || isNumeric(text))
    return text;
  if (text === '$iType' || text === '$oType') return text.slice(0, 2);
  throw scanner.error(
    `This type is not supported: expected $i, $int, $rat, $real or a declared sort, but found ${text}.`,
    start,
  );
}

/** Reads `name: type`, and adds a symbol to the signature. Sorts need no declaration, so theirs is only checked. */
export function readDeclaration(scanner: Scanner, signature: Signature): void {
  const { name, sorts } = readType(scanner);
  const result = sorts.pop() as Sort;
  if (result !== KIND) signature.declare(scanner, name, sorts, result);
}

/** Reads `name: type`. The last of the sorts is that of the result. */
export function readType(scanner: Scanner): { name: Token; sorts: Sort[] } {
  let open = 0;
  const opening = (): void => {
    while (scanner.take('(')) open++;
  };
  const closing = (): void => {
    while (open > 0 && scanner.take(')')) open--;
  };
  const component = (): Sort => {
    opening();
    const sort = readAtomicType(scanner);
    closing();
    return sort;
  };
  opening();
  const name = readName(scanner, 'the name of a symbol or a sort');
  scanner.expect(':');
  const { start } = scanner.token;
  const sorts = [component()];
  while (scanner.take('*')) sorts.push(component());
  if (scanner.take('>')) sorts.push(component());
  else if (sorts.length > 1) throw scanner.expected('"*" or ">"');
  if (scanner.sees('>')) throw scanner.error('Higher-order types are not supported: expected (a * b) > c.');
  if (open > 0) throw scanner.expected('")"');
  const result = sorts.pop() as Sort;
  if (result === KIND && sorts.length > 0) throw scanner.error(NO_POLYMORPHISM, start);
  return { name, sorts: [...sorts.map((sort) => checkTermSort(scanner, sort, start)), result] };
}
