/** Equivalences that make a sentence shorter or easier to read. None adds a polarity. */
import {
  and,
  atomOf,
  type Formula,
  fold,
  freeVariables,
  iff,
  implies,
  isLiteral,
  negate,
  or,
  type Quantified,
  quantified,
  type Recursion,
  recurse,
  subformulasOf,
  substitute,
  withParts,
} from '@craigtab/syntax';
import { dual, type Junction, junction, junctsOf } from './junction.ts';
import { readableVariables } from './readable-variables.ts';
import { simplify } from './simplify.ts';

/** The formula with ¬ only on atoms, and without →. Equivalences stay, since they are shorter than their expansion. */
export function negationNormal(root: Formula): Formula {
  const memos = [new Map<Formula, Formula>(), new Map<Formula, Formula>()];
  function* visit(formula: Formula, positive: boolean): Recursion<Formula> {
    const memo = memos[Number(positive)];
    if (!memo.has(formula)) memo.set(formula, yield* rewrite(formula, positive));
    return memo.get(formula) as Formula;
  }
  function* rewrite(formula: Formula, positive: boolean): Recursion<Formula> {
    if (formula.kind === 'atom') return positive ? formula : negate(formula);
    if (formula.kind === 'not') return yield visit(formula.operand, !positive);
    if ('body' in formula) {
      const kind = (formula.kind === 'forall') === positive ? 'forall' : 'exists';
      return quantified(kind, formula.variables, yield visit(formula.body, positive));
    }
    const { kind, operands } = formula;
    if (kind === 'iff') return iff(yield visit(operands[0], true), yield visit(operands[1], positive));
    const parts: Formula[] = [];
    for (const [at, operand] of operands.entries()) {
      parts.push(yield visit(operand, kind === 'implies' && at === 0 ? !positive : positive));
    }
    return junction((kind === 'and') === positive ? 'and' : 'or', parts);
  }
  return recurse(visit(root, true));
}

/** A sentence in negation normal form without needless quantifiers, and without parts that repeat up to renaming. */
export function tidy(sentence: Formula): Formula {
  const tidied = fold<Formula, Formula>(readableVariables(sentence), subformulasOf, (formula, parts) => {
    if (formula.kind === 'atom') return simplify(formula);
    if (formula.kind === 'not') return negate(parts[0]);
    const rebuilt = withParts(formula, parts);
    if ('body' in rebuilt) return withoutDefinedVariable(rebuilt);
    if (formula.kind === 'and' || formula.kind === 'or')
      return withEquivalences(simplify(junction(formula.kind, parts)));
    return rebuilt;
  });
  return tidied.size < sentence.size ? tidy(tidied) : readableVariables(tidied);
}

/** ∃x (x = t ∧ A(x)) is A(t), and so is ∀x (x ≠ t ∨ A(x)). */
function withoutDefinedVariable(formula: Quantified): Formula {
  const { kind, variables, body } = formula;
  const [joined, sign] = kind === 'exists' ? (['and', 'atom'] as const) : (['or', 'not'] as const);
  const parts = body.kind === joined ? body.operands : [body];
  for (const part of parts) {
    if (!isLiteral(part) || part.kind !== sign || atomOf(part).symbol.origin !== 'equality') continue;
    for (const [defined, term] of [atomOf(part).args, atomOf(part).args.toReversed()]) {
      if (defined.kind !== 'variable' || !variables.includes(defined) || freeVariables(term).includes(defined))
        continue;
      const rest = junction(
        joined,
        parts.filter((other) => other !== part),
      );
      const others = variables.filter((variable) => variable !== defined);
      return quantified(kind, others, substitute(rest, new Map([[defined, term]])));
    }
  }
  if (body.size === 0 && junctsOf(body).length === 0 && !('body' in body)) return body;
  return body.kind === kind && !body.variables.some((variable) => variables.includes(variable))
    ? quantified(kind, [...variables, ...body.variables], body.body)
    : formula;
}

/** (¬a ∨ b) ∧ (a ∨ ¬b) is a ↔ b, and so is (a ∧ b) ∨ (¬a ∧ ¬b). */
function withEquivalences(formula: Formula): Formula {
  if (formula.kind !== 'and' && formula.kind !== 'or') return formula;
  const kind: Junction = formula.kind;
  const kept = new Set(formula.operands);
  for (const operand of kept) {
    const pair = junctsOf(operand);
    if (operand.kind !== dual(kind) || pair.length !== 2 || !pair.every(isLiteral)) continue;
    const converse = pair.map(negate);
    if (![converse, converse.toReversed()].some((each) => kept.delete(junction(dual(kind), each)))) continue;
    kept.delete(operand);
    const [first, second] = [kind === 'and' ? converse[0] : pair[0], pair[1]];
    kept.add(first.kind === 'not' ? iff(negate(first), negate(second)) : iff(first, second));
  }
  return kept.size < formula.operands.length ? junction(kind, [...kept]) : formula;
}

/** The sentence with ¬a ∨ ¬b ∨ C written as a ∧ b → C. */
export function withImplications(sentence: Formula): Formula {
  return fold<Formula, Formula>(sentence, subformulasOf, (formula, parts) => {
    if (formula.kind === 'atom') return formula;
    const premises = formula.kind === 'or' ? parts.filter(({ kind }) => kind === 'not') : [];
    if (premises.length === 0 || premises.length === parts.length) return withParts(formula, parts);
    return implies(and(premises.map(negate)), or(parts.filter(({ kind }) => kind !== 'not')));
  });
}
