import { SeenTableaux } from '@craigtab/prover-kit';
import { type Clause, defineBackend, type SearchEnd, type SearchEvent } from '@craigtab/tableau';
import { Machine } from './machine.ts';
import { compile, type Matrix } from './matrix.ts';
import { schedule } from './schedule.ts';
import { CLAUSE_ORDERS, CUTS, GOALS, isComplete, type Strategy } from './strategy.ts';
import { tableauOf } from './tableau-of.ts';

const WORK_PER_TURN = 250_000;

/** The backend for the connection method. An option left at `auto` varies along the schedule. */
export const connection = defineBackend({
  name: 'connection',
  description: 'The connection method, under a schedule of strategies',
  options: {
    goals: { description: 'The clauses that a tableau may start with', default: 'auto', choices: ['auto', ...GOALS] },
    order: {
      description: 'The order in which clauses are tried',
      default: 'auto',
      choices: ['auto', ...CLAUSE_ORDERS],
    },
    cut: {
      description: 'How far backtracking is restricted; none and safe lose no proof',
      default: 'auto',
      choices: ['auto', ...CUTS],
    },
    seed: { description: 'Varies the shuffled orders', default: 0 },
  },
  isComplete: () => true,
  search: (clauses, _budget, { goals, order, cut, seed }) =>
    search(clauses, {
      seed,
      ...(goals !== 'auto' && { goals }),
      ...(order !== 'auto' && { clauseOrder: order }),
      ...(cut !== 'auto' && { cut }),
    }),
});

function* search(clauses: readonly Clause[], forced: Partial<Strategy>): Generator<SearchEvent, SearchEnd, void> {
  const compiling = compile(clauses);
  let compiled = compiling.next();
  for (; !compiled.done; compiled = compiling.next()) yield {};
  const runner = new Runner(compiled.value);

  const machines = new WeakMap<Strategy, Machine | 'exhausted'>();
  for (const { strategy, turns } of schedule(
    forced,
    clauses.some(({ goal }) => goal),
  )) {
    const machine = machines.get(strategy) ?? runner.machineFor(strategy);
    if (machine === 'exhausted') continue;
    const outcome = yield* runner.run(machine, turns);
    machines.set(strategy, outcome === 'exhausted' ? outcome : machine);
    if (outcome === 'closed') return yield* further(runner, machine, strategy);
    if (outcome === 'exhausted' && isComplete(strategy) && !machine.bindings.gaveUp) return { status: 'satisfiable' };
  }
  return { status: 'gave-up', reason: 'the chosen goal clauses and cuts leave no tableau' };
}

/** The strategy that succeeded goes on, in turns with one that drops no alternative. */
function* further(runner: Runner, successful: Machine, strategy: Strategy): Generator<SearchEvent, SearchEnd, void> {
  const machines = new Set([runner.machineFor({ ...strategy, cut: 'none', bound: 'size' }), successful]);
  while (machines.size > 0) {
    for (const machine of machines) if ((yield* runner.run(machine, 1)) === 'exhausted') machines.delete(machine);
  }
  return { status: 'gave-up', reason: 'there is no further tableau' };
}

/** Turns the work of machines into turns, and their closed states into tableaux that have not been seen. */
class Runner {
  #inferences = 0;
  #work = 0;
  readonly #seen = new SeenTableaux();

  constructor(private readonly matrix: Matrix) {}

  machineFor(strategy: Strategy): Machine {
    this.#work += 60 * this.matrix.atom.length + 2000;
    return new Machine(this.matrix, strategy);
  }

  *run(machine: Machine, turns: number): Generator<SearchEvent, 'closed' | 'paused' | 'exhausted', void> {
    for (let turn = 0; turn < turns; turn++) {
      const before = machine.extensions;
      const outcome = machine.run(WORK_PER_TURN);
      this.#inferences += machine.extensions - before;
      this.#work += machine.bindings.work;
      if (outcome === 'closed') {
        const tableau = tableauOf(machine);
        this.#work += 100 * machine.last;
        // A deeper bound finds the tableaux of the shallower ones again.
        if (this.#seen.add(tableau)) yield { tableau, inferences: this.#inferences };
      }
      if (this.#work >= WORK_PER_TURN) {
        this.#work = 0;
        yield { inferences: this.#inferences };
      }
      if (outcome !== 'paused') return outcome;
    }
    return 'paused';
  }
}
