/** The search for small ground interpolants: choose letters, cover with them, and improve the cheapest covers. */
import type { Formula, Literal, Vocabulary } from '@craigtab/syntax';
import type { SatSolver, Side } from '@craigtab/tableau';
import { cover, extreme } from './cover.ts';
import type { Encoding } from './encoding.ts';
import type { Gap } from './gap.ts';
import type { Arrangement } from './ground-problem.ts';
import { improve } from './improve.ts';
import { type Letter, lettersOf, MOST_COST, type Shape } from './shape.ts';
import type { Work } from './work.ts';

/** A formula that separates the sides of an arrangement, and is ready to be lifted. */
export interface Candidate extends Omit<Arrangement, 'encoding'> {
  readonly formula: Formula;
}

/** What the search needs besides the clauses. */
export interface Means {
  readonly createSolver: () => SatSolver;
  readonly shared: Vocabulary;
  /** Whether a literal in a shared polarity is wanted in the result. */
  readonly admits: (literal: Literal) => boolean;
  readonly effort: number;
}

/** Improvement looks at every letter in each step, so it gets only this many besides those that it starts with. */
const MOST_SPARE_LETTERS = 40;

/** The search in one arrangement. Each candidate has passed `Gap.separates`. */
export class Candidates {
  readonly #encoding: Encoding;
  readonly #gap: Gap;
  readonly #letters: readonly Letter[];
  readonly #starts: Shape[] = [];

  constructor(
    private readonly arrangement: Arrangement,
    private readonly means: Means,
  ) {
    this.#encoding = arrangement.encoding;
    this.#gap = this.#encoding.gap(means.createSolver);
    this.#letters = this.#encoding.letters(means.shared, means.admits);
  }

  /** Adds a ground interpolant to those that `improved` may start from. */
  suggest(formula: Formula, work: Work): void {
    if (formula.size > MOST_COST) return;
    const shape = this.#encoding.shapeOf(formula);
    const allowed = new Set(this.#letters);
    if (!lettersOf(shape).every((letter) => allowed.has(letter))) return;
    if (this.#gap.separates(shape, work) === true) this.#starts.push(shape);
  }

  /** The strongest ground interpolant, for the left side, or the weakest, if it is found within the work. */
  nearest(side: Side, work: Work): Formula | undefined {
    const shape = extreme(this.#gap, side, this.#letters, work);
    return shape && this.#gap.separates(shape, work) === true ? this.#encoding.formulaOf(shape) : undefined;
  }

  /** Normal forms over several minimal sets of letters. */
  *covers(work: Work): Generator<Candidate | undefined, void> {
    const support = this.#gap.supports(this.#letters, work);
    const tried = new Set<string>();
    for (const order of this.#orders()) {
      const letters = support(order, work.share(0.5));
      if (!letters || tried.has(keyOf(letters))) continue;
      tried.add(keyOf(letters));
      for (const kind of ['and', 'or'] as const) {
        const shape = cover(this.#gap, kind, letters, work.share(0.3));
        const found = shape && shape.cost <= MOST_COST && this.#gap.separates(shape, work) === true;
        if (found) this.#starts.push(shape);
        yield found ? this.#candidate(shape) : undefined;
      }
    }
  }

  /** Local search from the cheapest few of the shapes so far. */
  *improved(work: Work): Generator<Candidate | undefined, void> {
    // A search from a lone letter has no parts to work with, and shapes that look alike are mostly the same.
    const looks = (shape: Shape): string => `${shape.kind} ${shape.cost} ${keyOf(lettersOf(shape))}`;
    const distinct = new Map(
      this.#starts.filter(({ kind }) => kind !== 'letter').map((shape) => [looks(shape), shape]),
    );
    const starts = [...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, 3);
    const patience = (cost: number): number => this.means.effort * 2 * cost ** 2;
    for (const [at, start] of starts.entries()) {
      const letters = [...new Set([...lettersOf(start), ...this.#letters.slice(0, MOST_SPARE_LETTERS)])];
      for (const shape of improve(
        this.#gap,
        start,
        letters,
        patience,
        work.share(at === starts.length - 1 ? 1 : 0.5),
      )) {
        yield this.#candidate(shape);
      }
      yield;
    }
  }

  /** The letters from the most to the least wanted, by several tastes. */
  #orders(): Letter[][] {
    const { lemmas } = this.#encoding;
    if (lemmas.size === 0) return [[...this.#letters], this.#letters.toReversed()];
    const by = (rank: (lemma: { side: Side; gives: number }) => number): Letter[] => {
      const rankOf = ({ literal }: Letter): number => {
        const lemma = lemmas.get(literal);
        return lemma ? rank(lemma) : 0;
      };
      return this.#letters.toSorted((a, b) => rankOf(a) - rankOf(b) || a.cost - b.cost);
    };
    return [
      by(({ side }) => (side === 'left' ? -1 : 1)),
      by(({ side }) => (side === 'right' ? -1 : 1)),
      by(({ gives }) => (gives > 1 ? -1 : 1)),
      by(() => 1),
    ];
  }

  #candidate(shape: Shape): Candidate {
    return { ...this.arrangement, formula: this.#encoding.formulaOf(shape) };
  }
}

function keyOf(letters: readonly Letter[]): string {
  return String(letters.map(({ literal }) => literal).sort());
}
