/**
 * Interpolants in two levels, without a proof. For a conjunctive normal form, take a model of the right side, and add
 * a shortest clause that follows from the left side and is false in it, until no model is left. A disjunctive normal
 * form is the same with the sides exchanged.
 */
import { opposite, type Side } from '@craigtab/tableau';
import type { Allowance } from '../allowance.ts';
import { dual, type Junction } from '../formulas/junction.ts';
import { type Circuit, gate, type Input, MOST_COST } from './circuit.ts';
import type { Separation } from './separation.ts';
import { minimalCore, satisfiable } from './solver.ts';

/** A factored normal form with `kind` on top, if one is found within the work. Earlier inputs are preferred. */
export function cover(
  separation: Separation,
  kind: Junction,
  inputs: readonly Input[],
  work: Allowance,
): Circuit | undefined {
  const [side, sign] = kind === 'and' ? (['left', 1] as const) : (['right', -1] as const);
  const [source, target] = [separation.solverFor(side, work), separation.solverFor(opposite(side), work)];
  const denied = new Map(inputs.map((input) => [-sign * input.literal, input]));
  const rows = new Map<number, Input[]>();
  for (let length = 0; satisfiable(target, [...rows.keys()], work); ) {
    const falsified = [...denied.keys()].filter((literal) => target.value(literal));
    const core = minimalCore(source, falsified, work);
    if (!core) return undefined;
    const selector = target.newVariable();
    target.addClause([-selector, ...core.map((literal) => -literal)]);
    rows.set(
      selector,
      core.map((literal) => denied.get(literal) as Input),
    );
    length += core.length;
    if (length > MOST_COST) return undefined;
  }
  const rowOf = (selector: number): Input[] => rows.get(selector) as Input[];
  const cost = (selector: number): number => gate('or', rowOf(selector)).cost;
  const needed = minimalCore(
    target,
    [...rows.keys()].sort((a, b) => cost(a) - cost(b)),
    work,
  );
  return needed && factored(kind, needed.map(rowOf), work);
}

/**
 * The strongest circuit that the left side entails, or the weakest that contradicts the right side. The strongest has a
 * conjunction for each model of the left side whose set of true inputs is minimal, and the weakest is its dual.
 */
export function extreme(
  separation: Separation,
  side: Side,
  inputs: readonly Input[],
  work: Allowance,
): Circuit | undefined {
  const solver = separation.solverFor(side, work);
  const signed = ({ literal }: Input): number => (side === 'left' ? literal : -literal);
  const rows: Input[][] = [];
  for (let length = 0; length <= MOST_COST; length += rows[rows.length - 1].length) {
    let found = satisfiable(solver, [], work);
    if (found === false) return factored(side === 'left' ? 'or' : 'and', rows, work);
    let row: Input[] = [];
    while (found) {
      row = inputs.filter((input) => solver.value(signed(input)));
      const others = inputs.map(signed).filter((literal) => !solver.value(literal));
      solver.addClause(row.map((input) => -signed(input)));
      found = satisfiable(
        solver,
        others.map((literal) => -literal),
        work,
      );
    }
    if (found === undefined) break;
    rows.push(row);
  }
  return undefined;
}

/** Takes out the input that saves most, again and again: (a ∨ b) ∧ (a ∨ c) becomes a ∨ (b ∧ c). */
function factored(kind: Junction, all: readonly (readonly Input[])[], work: Allowance): Circuit {
  const parts: Circuit[] = [];
  let rows = all;
  while (rows.length > 1) {
    const savings = new Map<Input, number>();
    for (const input of rows.flat()) savings.set(input, (savings.get(input) ?? -input.cost) + input.cost);
    work.spend(rows.length + savings.size);
    const [common, saving] = [...savings].reduce((a, b) => (b[1] > a[1] ? b : a));
    if (saving === 0) break;
    const quotient = rows.filter((row) => row.includes(common)).map((row) => row.filter((each) => each !== common));
    parts.push(gate(dual(kind), [common, factored(kind, quotient, work)]));
    rows = rows.filter((row) => !row.includes(common));
  }
  return gate(kind, [...rows.map((row) => gate(dual(kind), row)), ...parts]);
}
