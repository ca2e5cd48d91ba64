/**
 * Simplification that keeps a formula relativized and adds no binding pattern. Each rule is an equivalence, and each
 * has a dual:
 *
 *     context      L ∧ A[L]                    ⟹  L ∧ A[⊤]         also where L is a relativizer
 *     scope        ∃v̄ (R ∧ A ∧ B)              ⟹  ∃v̄ (R ∧ A) ∧ B   if B has none of v̄
 *     factor       (A ∧ B) ∨ (A ∧ C)           ⟹  A ∧ (B ∨ C)
 *     one access   ∃v̄ (R ∧ A) ∨ ∃v̄ (R ∧ B)     ⟹  ∃v̄ (R ∧ (A ∨ B))
 */
import {
  type Atom,
  atom,
  atomOf,
  type Checkpoint,
  complement,
  conjoin,
  disjoin,
  type Expression,
  FALSE,
  type Formula,
  freeVariables,
  isLiteral,
  type Literal,
  not,
  numberedVariable,
  type Quantification,
  quantificationOf,
  type Recursion,
  recurse,
  relativized,
  subformulasOf,
  type Term,
  TRUE,
  type Variable,
} from '@craigtab/syntax';

type Junction = 'and' | 'or';

/** The rules that move subformulas take quadratic time, so a formula with more atoms gets the context rule alone. */
const LARGEST_RESTRUCTURED = 3000;
const MOST_PASSES = 12;

const join = (kind: Junction, operands: readonly Formula[]): Formula => (kind === 'and' ? conjoin : disjoin)(operands);
const operandsUnder = (kind: Junction, formula: Formula): readonly Formula[] =>
  formula.kind === kind ? formula.operands : [formula];

/** An equivalent relativized sentence that is no larger. */
export function simplifyRelativized(sentence: Formula, checkpoint?: Checkpoint): Formula {
  let current = sentence;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const restructure = current.size <= LARGEST_RESTRUCTURED;
    const next = simplifyOnce(current, restructure, checkpoint);
    if (next === current || next.size > LARGEST_RESTRUCTURED) return next;
    current = next;
  }
  return current;
}

/** Variables are numbered by their depth, so that siblings which differ only in names become equal. */
function simplifyOnce(root: Formula, restructure: boolean, checkpoint?: Checkpoint): Formula {
  const holds = new Set<Literal>();
  const names = new Map<Term, Term>();
  const free = new Map<Expression, readonly Variable[]>();
  const renamed = ({ symbol, args }: Atom): Atom =>
    atom(
      symbol,
      args.map((arg) => names.get(arg) ?? arg),
    );

  function* visit(formula: Formula, depth: number): Recursion<Formula> {
    if (isLiteral(formula)) {
      const literal = formula.kind === 'atom' ? renamed(formula) : not(renamed(atomOf(formula)));
      return holds.has(literal) ? TRUE : holds.has(complement(literal)) ? FALSE : literal;
    }
    checkpoint?.();
    const parts = quantificationOf(formula);
    return yield* parts ? quantification(parts, depth) : junction(formula, depth);
  }

  function* junction(formula: Formula, depth: number): Recursion<Formula> {
    const kind = formula.kind as Junction;
    const operands = flattened(formula);
    const results = new Map<Formula, Formula>();
    const assumed: Literal[] = [];
    for (const operand of [...operands.filter(isLiteral), ...operands.filter((each) => !isLiteral(each))]) {
      const result = yield visit(operand, depth);
      results.set(operand, result);
      if (!isLiteral(result)) continue;
      const context = kind === 'and' ? result : complement(result);
      if (!holds.has(context)) assumed.push(context);
      holds.add(context);
    }
    for (const literal of assumed) holds.delete(literal);
    const joined = join(
      kind,
      operands.map((operand) => results.get(operand) as Formula),
    );
    return restructure && joined.kind === kind ? factored(kind, joined.operands) : joined;
  }

  function* quantification(parts: Quantification, depth: number): Recursion<Formula> {
    const { kind } = parts;
    const bound = [...new Set(parts.relativizer.args)].filter((arg) => parts.variables.includes(arg as Variable));
    const outer = bound.map((old) => names.get(old) ?? old);
    const variables = bound.map(({ sort }, at) => numberedVariable(depth + at, sort));
    for (const [at, old] of bound.entries()) names.set(old, variables[at]);
    const relativizer = renamed(parts.relativizer);
    holds.add(relativizer);
    const body = yield visit(parts.body, depth + bound.length);
    holds.delete(relativizer);
    for (const [at, old] of bound.entries()) names.set(old, outer[at]);

    if (body === (kind === 'forall' ? TRUE : FALSE)) return body;
    if (!restructure) return relativized({ kind, variables, relativizer, body });
    const under = kind === 'forall' ? 'or' : 'and';
    const depends = (operand: Formula): boolean =>
      freeVariables(operand, free).some((each) => variables.includes(each));
    const operands = operandsUnder(under, body);
    const inside = relativized({ kind, variables, relativizer, body: join(under, operands.filter(depends)) });
    return join(under, [inside, ...operands.filter((operand) => !depends(operand))]);
  }

  return recurse(visit(root, 0));
}

/** The distinct operands of a nest of like junctions. */
function flattened(root: Formula): Formula[] {
  const operands = new Set<Formula>();
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind !== root.kind) operands.add(next);
    else for (const operand of subformulasOf(next).toReversed()) pending.push(operand);
  }
  return [...operands];
}

/** The junction with its operands' common accesses and common parts taken out, the greatest saving first. */
function factored(kind: Junction, initial: readonly Formula[]): Formula {
  const dual = kind === 'and' ? 'or' : 'and';
  let operands = mergedAccesses(kind, initial);
  for (;;) {
    const counts = new Map<Formula, number>();
    for (const operand of operands) {
      for (const part of operandsUnder(dual, operand)) counts.set(part, (counts.get(part) ?? 0) + 1);
    }
    let best: { common: Formula; saving: number } | undefined;
    for (const [common, count] of counts) {
      const saving = (count - 1) * common.size;
      if (saving > (best?.saving ?? 0)) best = { common, saving };
    }
    if (!best) return join(kind, operands);
    const { common } = best;
    const sharing = operands.filter((operand) => operandsUnder(dual, operand).includes(common));
    const rests = sharing.map((operand) =>
      join(
        dual,
        operandsUnder(dual, operand).filter((part) => part !== common),
      ),
    );
    const merged = join(dual, [common, join(kind, rests)]);
    operands = operands.flatMap((operand) =>
      operand === sharing[0] ? [merged] : sharing.includes(operand) ? [] : [operand],
    );
  }
}

function mergedAccesses(kind: Junction, operands: readonly Formula[]): Formula[] {
  const groups = new Map<Formula, Formula[]>();
  for (const operand of operands) {
    const parts = operand.kind === (kind === 'and' ? 'forall' : 'exists') ? quantificationOf(operand) : undefined;
    const access = parts ? relativized({ ...parts, body: kind === 'and' ? FALSE : TRUE }) : operand;
    groups.set(access, [...(groups.get(access) ?? []), operand]);
  }
  return [...groups.values()].map((group) => {
    if (group.length === 1) return group[0];
    const all = group.map((operand) => quantificationOf(operand) as Quantification);
    return relativized({
      ...all[0],
      body: join(
        kind,
        all.map(({ body }) => body),
      ),
    });
  });
}
