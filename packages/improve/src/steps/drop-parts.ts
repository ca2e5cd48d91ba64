/**
 * Makes an interpolant smaller without changing its form, by leaving parts out. Without a conjunct it is weaker, so
 * it must still entail G. Without a disjunct it is stronger, so F must still entail it.
 */
import {
  connective,
  type Entailment,
  FALSE,
  type Formula,
  not,
  subformulasOf,
  TRUE,
  withParts,
} from '@craigtab/syntax';

/** A sentence with a part left out. */
interface Candidate {
  readonly sentence: Formula;
  readonly change: 'weaker' | 'stronger';
}

/** A short search, which says whether it has proved the entailment. It yields at the end of each turn. */
export type Prover = (entailment: Entailment) => Generator<undefined, boolean>;

/** A prover, and the formulas that the interpolant has to lie between. */
export interface Referee {
  readonly proves: Prover;
  readonly sides: Entailment;
}

/** The form that is kept. Sentences are in negation normal form until they are `written`. */
export interface Form {
  /** Whether the first operand under a quantifier is a relativizer, which has to stay. */
  readonly relativized: boolean;
  simplified(sentence: Formula): Formula;
  written(sentence: Formula): Formula;
}

/** Each candidate costs a search, so with more atoms the turns would run out long before it matters. */
const LARGEST = 300;
/** Leaving a part out can merge it with its neighbours, which moves the places after it forward. */
const STEPS_BACK = 3;

/** Yields each smaller sentence that is found, as written, and `undefined` at the end of a turn. */
export function* droppingParts(start: Formula, form: Form, referee: Referee): Generator<Formula | undefined, void> {
  if (start.size > LARGEST) return;
  const tried = new Set([start]);
  let current = start;
  // After a success the walk goes on where it was, since the parts before that place were just found necessary.
  for (let at = 0, all = [...candidates(current, form)]; at < all.length; at++) {
    const sentence = form.simplified(all[at].sentence);
    if (tried.has(sentence) || sentence.size >= current.size) continue;
    tried.add(sentence);
    if (!(yield* referee.proves(stillNeeded({ ...all[at], sentence }, current, referee.sides)))) continue;
    current = sentence;
    all = [...candidates(current, form)];
    at = Math.max(at - STEPS_BACK, -1);
    yield form.written(current);
  }
}

/** The one entailment that a candidate has to prove anew. That it holds of the `current` sentence serves as a lemma. */
function stillNeeded({ sentence, change }: Candidate, current: Formula, sides: Entailment): Entailment {
  const [strong, weak] = change === 'weaker' ? [sentence, current] : [current, sentence];
  return {
    ...sides,
    left: [...(change === 'weaker' ? [] : sides.left), { name: 'interpolant', role: 'axiom', formula: strong }],
    right: [
      ...(change === 'weaker' ? sides.right : []),
      { name: 'interpolant', role: 'negated_conjecture', formula: not(weak) },
    ],
  };
}

function* candidates(sentence: Formula, { relativized }: Form): Generator<Candidate, void> {
  const pending = [{ part: sentence, kept: 0, within: (part: Formula): Formula => part }];
  for (const { part, kept, within } of pending) {
    // Under any other connective, leaving a part out need not change the sentence in the way that is claimed.
    const parts = part.kind === 'and' || part.kind === 'or' || 'variables' in part ? subformulasOf(part) : [];
    for (let at = kept; at < parts.length; at++) {
      if (part.kind === 'and' || part.kind === 'or') {
        const change = part.kind === 'and' ? 'weaker' : 'stronger';
        yield { sentence: within(connective(part.kind, parts.toSpliced(at, 1))), change };
      }
      pending.push({
        part: parts[at],
        kept: relativized && 'variables' in part ? 1 : 0,
        within: (other) => within(withParts(part, parts.with(at, other))),
      });
    }
  }
  yield { sentence: TRUE, change: 'weaker' };
  yield { sentence: FALSE, change: 'stronger' };
}
