/**
 * Instantiation in rounds. Each takes the cheapest instances that the current model does not make true. The terms and
 * atoms of an instance have its cost as their *generation*, so only finitely many instances are below any cost, and
 * each that stays open is taken in the end. If there is none, the model satisfies the clauses.
 */
import type { Metered } from '@craigtab/prover-kit';
import { SymbolNumbers, TURN } from '@craigtab/prover-kit';
import type { Sort, Term } from '@craigtab/syntax';
import { type Clause, groundingConstant, type Instance, type SearchEnd } from '@craigtab/tableau';
import type { Instantiation } from '../decide.ts';
import type { GroundSolver } from '../ground/ground-solver.ts';
import { Matcher, type Prices } from './matcher.ts';
import { PartialModel } from './partial-model.ts';
import { instantiate, type Pattern, patternOf, TERM } from './pattern.ts';
import { relevantNodes } from './relevant-nodes.ts';

export interface Strategy extends Prices {
  /** The generation of the ground terms and atoms that are not in a goal clause. */
  readonly axiom: number;
  /** What the instances of a clause cost more, each time that their number has doubled. */
  readonly usage: number;
  /** Whether terms count that are only in literals which the model does without. */
  readonly allTerms: boolean;
  /** A round takes this many instances, and a share of those that there are. */
  readonly batch: number;
  readonly share: number;
}

interface Rule {
  readonly pattern: Pattern;
  /** The node of each of the pattern's ground cells that is a term. */
  readonly nodes: readonly number[];
  uses: number;
}

interface Candidate {
  readonly rule: Rule;
  readonly witnesses: Int32Array;
}

export class MatchingRounds implements Instantiation {
  private readonly numbers = new SymbolNumbers();
  private readonly rules: Rule[] = [];
  private readonly generations: number[] = [0, 0];
  /** Terms that are elements of every model: those in the rules, and one of each sort. */
  private readonly given: number[] = [];
  private bound = 0;
  /** The work that one rule may take in one round. */
  private patience = TURN / 2;

  constructor(
    private readonly solver: GroundSolver,
    private readonly strategy: Strategy,
  ) {}

  /** Hands the ground clauses to the solver, and keeps the others as rules. */
  *load(clauses: readonly Clause[]): Metered<void> {
    const { graph } = this.solver;
    const sorts = new Set<Sort>();
    const goals = clauses.filter(({ goal }) => goal);
    for (const clause of goals.concat(clauses.filter(({ goal }) => !goal))) {
      const { literals } = clause;
      const generation = clause.goal || goals.length === 0 ? 0 : this.strategy.axiom;
      if (literals.every(({ ground }) => ground)) {
        yield this.add({ clause, literals }, generation);
        continue;
      }
      const pattern = patternOf(clause, this.numbers);
      if (!pattern) continue;
      const { cells, groundCells } = pattern;
      const nodes = groundCells.map((at) => (cells[at].wanted === TERM ? graph.intern(cells[at].expression) : 0));
      for (const node of nodes) if (node > 0) this.given.push(node);
      for (const { expression } of cells) if (expression.kind === 'variable') sorts.add(expression.sort);
      this.rules.push({ pattern, nodes, uses: 0 });
      this.date(generation);
      yield 100 * cells.length;
    }
    for (const sort of sorts) {
      const known = graph.expressions.findIndex((part) => part?.kind === 'compound' && part.sort === sort);
      this.given.push(known >= 0 ? known : graph.intern(groundingConstant(sort)));
    }
    this.date(0);
  }

  *round(): Metered<SearchEnd | undefined> {
    const { solver, strategy } = this;
    // The solver may have made atoms of its own.
    this.date(this.bound);
    const model = new PartialModel(solver, this.numbers);
    yield* model.fill(yield* relevantNodes(solver, this.given, this.generations, strategy.allTerms), this.generations);
    const wanted = Math.ceil(strategy.batch + strategy.share * solver.instances.length);
    for (;;) {
      const matcher = new Matcher(model, strategy);
      const { byCost, count, finished } = yield* this.collect(matcher, wanted);
      const exhausted = matcher.leastCut === Infinity;
      if (count === 0 && finished && exhausted) return this.ending(model);
      if (count >= wanted) this.bound = matcher.bound;
      else if (!finished) this.patience *= count === 0 ? 1.5 : 1.05;
      if (4 * count < wanted && !exhausted) this.bound = Math.max(this.bound, matcher.leastCut);
      if (count === 0) continue;
      for (const [cost, candidates] of byCost.entries()) {
        for (const { rule, witnesses } of candidates ?? []) {
          const literals = instantiate(rule.pattern, (cell) => solver.graph.expressions[witnesses[cell]] as Term);
          rule.uses++;
          yield 20 * witnesses.length + this.add({ clause: rule.pattern.clause, literals }, cost);
        }
      }
      return undefined;
    }
  }

  /** The cheapest instances within the bound, about as many as are wanted. */
  private *collect(
    matcher: Matcher,
    wanted: number,
  ): Metered<{ byCost: Candidate[][]; count: number; finished: boolean }> {
    const byCost: Candidate[][] = [];
    let [count, finished] = [0, true];
    matcher.bound = this.bound;
    for (const rule of this.rules) {
      const { length } = rule.pattern.cells;
      matcher.start(rule.pattern, rule.nodes, Math.floor(this.strategy.usage * Math.log2(1 + rule.uses)));
      for (let spent = 0, taken = 0; ; ) {
        const found = matcher.next(TURN);
        if (found === false) break;
        if (found) {
          const { cost } = matcher;
          byCost[cost] ??= [];
          byCost[cost].push({ rule, witnesses: matcher.witnesses.slice(0, length) });
          matcher.work += 30;
          taken++;
          for (count++; count - (byCost[matcher.bound]?.length ?? 0) >= wanted; byCost.length = matcher.bound--) {
            count -= byCost[matcher.bound]?.length ?? 0;
          }
        } else {
          spent += matcher.work;
          yield matcher.work;
          matcher.work = 0;
        }
        if (spent > this.patience || taken >= wanted) {
          finished = false;
          break;
        }
      }
      yield matcher.work;
      matcher.work = 0;
    }
    return { byCost, count, finished };
  }

  private ending(model: PartialModel): SearchEnd {
    if (!model.functional) return { status: 'gave-up', reason: 'a symbol lacks its axiom of substitutivity' };
    const { axioms } = this.solver;
    const proper = this.numbers.symbols.every((symbol) => symbol.origin !== 'equality' || axioms.isEquality(symbol));
    return proper ? { status: 'satisfiable', model: model.completed() } : { status: 'satisfiable' };
  }

  private add(instance: Instance, generation: number): number {
    const work = this.solver.add(instance);
    this.date(generation);
    return work;
  }

  /** Gives the new nodes their generation. */
  private date(generation: number): void {
    while (this.generations.length < this.solver.graph.roots.length) this.generations.push(generation);
  }
}
