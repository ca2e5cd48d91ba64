import {
  conjoin,
  disjoin,
  type Formula,
  type Quantified,
  quantified,
  type Recursion,
  recurse,
  type Variable,
} from '@craigtab/syntax';

/**
 * The quantified formula with the quantifier pushed into a body in normal form. The smaller the scope of an
 * existential quantifier, the fewer arguments its Skolem function has.
 */
export function miniscope(
  kind: Quantified['kind'],
  variables: readonly Variable[],
  body: Formula,
  freeIn: Scoping['freeIn'],
): Formula {
  return recurse(push(new Set(variables), body, { kind, freeIn, memo: new Map() }));
}

interface Scoping {
  readonly kind: Quantified['kind'];
  readonly freeIn: (formula: Formula) => readonly Variable[];
  readonly memo: Map<string, Formula>;
}

function* push(candidates: ReadonlySet<Variable>, body: Formula, scoping: Scoping): Recursion<Formula> {
  const { kind, freeIn, memo } = scoping;
  const boundIn = (formula: Formula): Variable[] => freeIn(formula).filter((free) => candidates.has(free));
  const variables = boundIn(body);
  if (variables.length === 0 || (body.kind !== 'and' && body.kind !== 'or')) return quantified(kind, variables, body);
  const key = `${body.id}:${variables.map(({ id }) => id)}`;
  const known = memo.get(key);
  if (known) return known;

  const join = body.kind === 'and' ? conjoin : disjoin;
  const distributes = (kind === 'forall') === (body.kind === 'and');
  const parts: Formula[] = [];
  for (const group of distributes ? body.operands.map((operand) => [operand]) : linked(body.operands, boundIn)) {
    const uses = new Map<Variable, number>();
    for (const operand of group) for (const used of boundIn(operand)) uses.set(used, (uses.get(used) ?? 0) + 1);
    const single = new Set([...uses.keys()].filter((used) => uses.get(used) === 1));
    const inner: Formula[] = [];
    for (const operand of group) inner.push(single.size > 0 ? yield push(single, operand, scoping) : operand);
    const common = [...uses.keys()].filter((used) => !single.has(used));
    parts.push(quantified(kind, common, join(inner)));
  }
  const result = join(parts);
  memo.set(key, result);
  return result;
}

/** The operands in groups that share no variable, each in the original order. */
export function linked<Operand>(
  operands: readonly Operand[],
  variablesOf: (operand: Operand) => readonly Variable[],
): Operand[][] {
  const leader = operands.map((_, at) => at);
  const find = (start: number): number => {
    let at = start;
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]];
    return at;
  };
  const firstUse = new Map<Variable, number>();
  for (const [at, operand] of operands.entries()) {
    for (const used of variablesOf(operand)) {
      leader[find(at)] = find(firstUse.get(used) ?? at);
      if (!firstUse.has(used)) firstUse.set(used, at);
    }
  }
  const groups = new Map<number, Operand[]>();
  for (const [at, operand] of operands.entries()) {
    const group = groups.get(find(at));
    if (group) group.push(operand);
    else groups.set(find(at), [operand]);
  }
  return [...groups.values()];
}
