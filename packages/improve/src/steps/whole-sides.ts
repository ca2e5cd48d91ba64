import { type Owner, vocabularyFault } from '@craigtab/extract';
import {
  and,
  type Compound,
  type Entailment,
  type Expression,
  exists,
  type Formula,
  fold,
  forall,
  negate,
  partsOf,
  subexpressions,
  type Variable,
  type Vocabulary,
  variable,
  withParts,
} from '@craigtab/syntax';
import { negationNormal } from '../formulas/tidy.ts';

/**
 * If the formulas that a proof uses of one side are wholly in the shared vocabulary, they are an interpolant as they
 * stand, negated on the right. That bounds the result by the size of the input, however long the proof is.
 */
export function wholeSides({ left, right }: Entailment, shared: Vocabulary, owner: Owner, toBeat: number): Formula[] {
  const [f, notG] = [left, right].map((side) => and(side.map(({ formula }) => formula)));
  return [f, notG]
    .map((side) => (side.size < toBeat && !side.ground ? unskolemized(negationNormal(side), owner) : side))
    .map((side, at) => (at === 0 ? side : negate(side)))
    .filter((side) => side.size < toBeat && !vocabularyFault(side, shared));
}

/** ∀x y A(x, f(x), y) says of the shared symbols just what ∀x ∃z ∀y A(x, z, y) does, if f is its own and has no other use. */
function unskolemized(sentence: Formula, owner: Owner): Formula {
  const prefix: Variable[] = [];
  let matrix = sentence;
  for (; matrix.kind === 'forall'; matrix = matrix.body) prefix.push(...matrix.variables);
  const parts = [...subexpressions([matrix])];
  const terms = parts.filter((part): part is Compound => part.kind === 'compound' && owner(part.symbol) !== undefined);
  terms.sort((a, b) => a.args.length - b.args.length);
  const isSkolemTerm = ({ symbol, args }: Compound, at: number): boolean =>
    args.every((arg) => prefix.includes(arg as Variable)) &&
    terms.slice(0, at).every((other) => other.symbol !== symbol && other.args.every((arg) => args.includes(arg)));
  if (terms.length === 0 || parts.some((part) => 'body' in part) || !terms.every(isSkolemTerm)) return sentence;
  const names = new Map<Expression, Expression>(terms.map((term, at) => [term, variable(`#${at}`, term.sort)]));
  const newIn = (variables: readonly Expression[], at: number): Variable[] =>
    [...new Set(variables as Variable[])].filter((each) => !terms[at - 1]?.args.includes(each));
  return terms.reduceRight(
    (body, term, at) => forall(newIn(term.args, at), exists([variable(`#${at}`, term.sort)], body)),
    forall(newIn(prefix, terms.length), fold<Expression, Expression>(matrix, partsOf, withParts, names) as Formula),
  );
}
