/** The question whether flat clauses have a model of given sizes, as propositional clauses. */
import type { Metered } from '@craigtab/prover-kit';
import { IntList, TURN } from '@craigtab/prover-kit';
import { Engine } from '@craigtab/sat-solver';
import type { Domain, FlatProblem } from './flat-problem.ts';
import type { FlatClause, Relation } from './flatten.ts';
import { addFunctions } from './functions.ts';
import type { Sizes } from './sizes.ts';
import { variablesOf } from './split.ts';

/** About what the solver takes for a variable. */
const VARIABLE_BYTES = 80;

export class Encoding {
  readonly engine = new Engine();
  /** The tuples of a relation have consecutive variables from here, with the last place running fastest. */
  private readonly firstVariables = new Map<Relation, number>();
  private readonly clause = new IntList();
  private reported = 0;

  constructor(
    readonly problem: FlatProblem,
    readonly sizes: Sizes,
    private readonly mostBytes: number,
  ) {}

  /**
   * True if there is a model, or else the domains that were too small for one; undefined if it takes too much memory.
   * If the solver needs more than `patience` beyond twice the work of writing the clauses, all domains are blamed.
   */
  *solve(patience: number): Metered<true | Domain[] | undefined> {
    const { engine, problem } = this;
    const room = this.mostBytes - VARIABLE_BYTES * problem.relations.reduce((sum, each) => sum + this.tuples(each), 0);
    if (room < 0) return undefined;
    // The variable of a domain says that its functions need no further element.
    const closed = problem.domains.map(() => 2 * engine.newVariable());
    for (const relation of problem.relations) {
      this.firstVariables.set(relation, engine.variables + 1);
      for (let count = this.tuples(relation); count > 0; count--) if (engine.newVariable() % 4096 === 0) yield 4096 * 4;
    }
    const instances = (clause: FlatClause): number => this.tuples({ places: [...variablesOf(clause)] });
    const ordered = problem.clauses
      .map((clause) => ({ clause, count: instances(clause) }))
      .sort((a, b) => a.count - b.count);
    const steps = [
      ...problem.domains.map((domain) => ({ count: 0, step: addFunctions(this, domain, closed[domain.index]) })),
      ...ordered.map(({ clause, count }) => ({ count, step: this.addInstances(clause) })),
    ];
    const cramped = (): Domain[] => engine.failed.map((literal) => problem.domains[(literal >> 1) - 1]);
    engine.assume(closed);
    let probed = TURN;
    for (const { count, step } of steps) {
      // The small clauses often refute a size, or give units that spare instances of the large ones.
      if (engine.trail.work + 30 * count > 4 * probed) {
        probed = engine.trail.work + 30 * count;
        if ((yield* this.search(probed / 8)) === false) return cramped();
        engine.backtrack(0);
      }
      for (const work of step) {
        if (engine.store.bytes > room) return undefined;
        yield work;
      }
    }
    const satisfiable = yield* this.search(patience + 2 * engine.trail.work);
    if (satisfiable !== undefined) return satisfiable || cramped();
    return engine.store.bytes > 2 * this.mostBytes ? undefined : [...problem.domains];
  }

  sizeOf(member: number): number {
    return this.sizes[this.problem.domainOf(member).index];
  }

  tuples({ places }: Pick<Relation, 'places'>): number {
    return places.reduce((product, place) => product * this.sizeOf(place), 1);
  }

  /** The literal that says that the relation has the tuple with this number. */
  literal(relation: Relation, tuple: number): number {
    return 2 * ((this.firstVariables.get(relation) as number) + tuple);
  }

  newWork(): number {
    const before = this.reported;
    this.reported = this.engine.trail.work;
    return this.reported - before;
  }

  add(literals: readonly number[]): void {
    this.clause.length = 0;
    for (const literal of literals) this.clause.push(literal);
    this.engine.addClause(this.clause);
  }

  private *search(work: number): Metered<boolean | undefined> {
    const { engine } = this;
    for (
      const limit = engine.trail.work + work;
      engine.trail.work < limit && engine.store.bytes <= 2 * this.mostBytes;
    ) {
      const satisfiable = engine.search(TURN);
      yield this.newWork();
      if (satisfiable !== undefined) return satisfiable;
    }
    return undefined;
  }

  /** Goes through the values of the variables in order, and turns back as soon as a literal is known to be true. */
  private *addInstances(flat: FlatClause): Metered<void> {
    const { clause, engine } = this;
    const byWidth = flat.toSorted((a, b) => a.variables.length - b.variables.length);
    // Depth 0 stands for no variable.
    const depths = new Map([...variablesOf(byWidth)].map((variable, at) => [variable, at + 1]));
    const limits = [1, ...[...depths.keys()].map((variable) => this.sizeOf(variable))];
    const completed = limits.map((): { first: number; depths: number[] }[] => []);
    for (const { relation, positive, variables } of byWidth) {
      const own = variables.map((variable) => depths.get(variable) as number);
      const first = relation ? this.literal(relation, 0) + Number(!positive) : 0;
      completed[own.reduce((a, b) => Math.max(a, b), 0)].push({ first, depths: own });
    }
    const values = new Int32Array(limits.length).fill(-1);
    const lengths = new Int32Array(limits.length + 1);
    for (let depth = 0; depth >= 0; ) {
      if (++values[depth] === limits[depth]) {
        values[depth--] = -1;
        continue;
      }
      clause.length = lengths[depth];
      if (!this.extend(completed[depth], values, limits)) continue;
      if (depth + 1 < limits.length) lengths[++depth] = clause.length;
      else engine.addClause(clause);
      if (engine.trail.work - this.reported > TURN) yield this.newWork();
    }
    yield 100 * flat.length + this.newWork();
  }

  /** Adds instances of the literals to the clause. Returns false if one is true. */
  private extend(literals: { first: number; depths: number[] }[], values: Int32Array, limits: number[]): boolean {
    const { trail } = this.engine;
    trail.work += 1 + literals.length;
    for (const { first, depths } of literals) {
      if (first === 0) {
        if (values[depths[0]] === values[depths[1]]) return false;
        continue;
      }
      let tuple = 0;
      for (const depth of depths) tuple = tuple * limits[depth] + values[depth];
      if (trail.values[first + 2 * tuple] > 0) return false;
      this.clause.push(first + 2 * tuple);
    }
    return true;
  }
}
