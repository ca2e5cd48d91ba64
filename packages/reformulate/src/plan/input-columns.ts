import type { Functor, Term } from '@craigtab/syntax';
import type { Method, Relation } from '../plan-problem.ts';
import type { Branch } from '../steps/branches-of.ts';
import { allSteps, type Step } from '../steps/step.ts';

/** The methods that no other beats by needing only some of their inputs and costing no more. */
export function undominated(methods: readonly Method[]): Method[] {
  const sorted = methods.toSorted((a, b) => a.cost - b.cost || a.inputs.length - b.inputs.length);
  const serves = (one: Method, other: Method): boolean => one.inputs.every((at) => other.inputs.includes(at));
  return sorted.filter((method, at) => !sorted.slice(0, at).some((earlier) => serves(earlier, method)));
}

/**
 * The columns whose values may become an input of a method, or a result. Without equality, a value gets from one column
 * to another only through a variable that they share. The other values need not be marked as known.
 */
export function inputColumns(
  relations: readonly Relation[],
  query: readonly Branch[],
  constraints: readonly (readonly Step[])[],
): Map<Functor, number[]> {
  interface Node {
    readonly neighbours: Node[];
  }
  const columns = new Map(
    relations.map(({ symbol, attributes }) => [symbol, attributes.map((): Node => ({ neighbours: [] }))]),
  );
  const columnOf = (symbol: Functor, at: number): Node => (columns.get(symbol) as Node[])[at];
  const connect = (steps: readonly Step[]): Map<Term, Node> => {
    const firsts = new Map<Term, Node>();
    for (const step of allSteps(steps)) {
      if (step.kind !== 'access') continue;
      for (const [at, term] of step.atom.args.entries()) {
        const [column, first] = [columnOf(step.atom.symbol, at), firsts.get(term)];
        if (first) {
          first.neighbours.push(column);
          column.neighbours.push(first);
        } else if (!term.ground) firsts.set(term, column);
      }
    }
    return firsts;
  };
  for (const steps of constraints) connect(steps);
  const reached = new Set([
    ...query.flatMap(({ output, steps }) => {
      const inBranch = connect(steps);
      return output.flatMap((term) => inBranch.get(term) ?? []);
    }),
    ...relations.flatMap(({ symbol, methods }) =>
      undominated(methods).flatMap(({ inputs }) => inputs.map((at) => columnOf(symbol, at))),
    ),
  ]);
  for (const { neighbours } of reached) for (const neighbour of neighbours) reached.add(neighbour);
  return new Map([...columns].map(([symbol, all]) => [symbol, [...all.keys()].filter((at) => reached.has(all[at]))]));
}
