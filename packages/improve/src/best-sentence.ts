import { lift } from '@craigtab/extract';
import { type Formula, fold, subexpressions, subformulasOf, TRUE } from '@craigtab/syntax';
import type { Allowance } from './allowance.ts';
import { MOST_COST } from './circuits/circuit.ts';
import { miniscope } from './formulas/miniscope.ts';
import { negationNormal, tidy, withImplications } from './formulas/tidy.ts';
import type { SmallOptions } from './improvement.ts';
import type { Candidate } from './instances/candidates.ts';
import { COST } from './tuning.ts';

/** An atom with this many symbols weighs as much as two. */
const SYMBOLS_PER_ATOM = 256;

/** The interpolant with the fewest atoms so far, and among those the one with the fewest quantified variables. */
export class BestSentence {
  #sentence = TRUE;
  #weight = 0;
  #variables = 0;

  /** For a ground problem, a sentence without quantifiers is never given up for one that has them. */
  constructor(
    first: Formula,
    /** What the sentence was lifted from. */
    public ground: Formula,
    private readonly isGround: boolean,
    private readonly options: Pick<SmallOptions, 'checkpoint' | 'normalize'> = {},
  ) {
    this.take(this.tidied(first));
  }

  /** In negation normal form. */
  get sentence(): Formula {
    return this.#sentence;
  }

  get size(): number {
    return this.#sentence.size;
  }

  /** Whether the result has to do without quantifiers. */
  get isQuantifierFree(): boolean {
    return this.isGround && this.#variables === 0;
  }

  /** The sentence as it is shown. */
  get written(): Formula {
    return this.size > MOST_COST ? this.#sentence : withImplications(this.#sentence);
  }

  /** Takes the candidate, whatever its size. */
  restart(candidate: Candidate): void {
    const [sentence] = this.#lifted(candidate);
    this.take(sentence);
    this.ground = candidate.formula;
  }

  /** Lifts the candidates, and yields each that beats the best, or else the end of a turn. Returns their least weight. */
  *among(candidates: Iterable<Candidate | undefined>, work: Allowance): Generator<Formula | undefined, number> {
    let least = Number.POSITIVE_INFINITY;
    for (const candidate of candidates) {
      for (const sentence of candidate ? this.#lifted(candidate) : []) {
        work.spend(COST.lifting * sentence.size);
        const variables = variablesIn(sentence);
        if (variables > 0 && this.isQuantifierFree) continue;
        const weight = weightOf(sentence);
        least = Math.min(least, weight);
        if (weight > this.#weight || (weight === this.#weight && variables >= this.#variables)) continue;
        this.take(sentence);
        this.ground = (candidate as Candidate).formula;
        yield this.written;
      }
      yield;
    }
    return least;
  }

  take(sentence: Formula): void {
    this.#sentence = sentence;
    this.#weight = weightOf(sentence);
    this.#variables = variablesIn(sentence);
  }

  /** Renaming unfolds shared parts, so a sentence that is large as a tree is only normalized. */
  readonly tidied = (sentence: Formula): Formula => {
    const normal = this.options.normalize?.(sentence) ?? sentence;
    return normal.size > MOST_COST ? normal : tidy(normal);
  };

  *#lifted({ formula, owner, lifting }: Candidate): Generator<Formula, void> {
    const normal = negationNormal(formula);
    for (const options of lifting ? [lifting] : ([{ outermost: 'exists' }, { outermost: 'forall' }] as const)) {
      const { matrix, lifted } = lift(normal, owner, options);
      yield this.tidied(miniscope(lifted, matrix, this.options.checkpoint));
      if (lifted.every(({ quantifier }) => quantifier === lifted[0].quantifier)) return;
    }
  }
}

/** The number of atoms, where one with very large terms counts as several. */
function weightOf(sentence: Formula): number {
  return fold<Formula, number>(sentence, subformulasOf, (formula, weights) =>
    formula.kind === 'atom'
      ? 1 + Math.floor(formula.args.reduce((sum, { size }) => sum + size, 0) / SYMBOLS_PER_ATOM)
      : weights.reduce((sum, weight) => sum + weight, 0),
  );
}

function variablesIn(sentence: Formula): number {
  let count = 0;
  if (sentence.ground) return count;
  for (const part of subexpressions([sentence])) if ('body' in part) count += part.variables.length;
  return count;
}
