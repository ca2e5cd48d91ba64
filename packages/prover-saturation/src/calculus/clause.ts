import type { Clause as InputClause } from '@craigtab/tableau';
import type { Term } from '../terms/term-bank.ts';

/** A term or a literal of a clause that takes part in an inference. */
export interface Place {
  readonly clause: Clause;
  /** The position of the literal. */
  readonly at: number;
  readonly term: Term;
  /** The side of an equation that has the term, and the other side. */
  readonly side: Term | undefined;
  readonly otherSide: Term | undefined;
  /** Whether `side` is greater in all instances. */
  readonly oriented: boolean;
}

/** An inference that unifies the terms of two places. */
export interface Inference {
  readonly rule: 'resolution' | 'superposition' | 'factoring' | 'equality resolution' | 'equality factoring';
  readonly first: Place;
  readonly second: Place;
}

/** How a clause came about. It holds just enough to work out the substitutions once there is a refutation. */
export type Source =
  | Inference
  | { readonly rule: 'input'; readonly input: InputClause }
  /** It defines a new constant. */
  | { readonly rule: 'naming' }
  /** Each literal is a reduct of the parent's literal in the same position. */
  | { readonly rule: 'rewriting'; readonly parent: Clause }
  /** One term is rewritten by one rule, wherever it occurs. */
  | { readonly rule: 'demodulation'; readonly parent: Clause; readonly redex: Term; readonly by: RewriteRule }
  /** Literals that are repeated or of the form t ≠ t are gone. */
  | { readonly rule: 'tidying'; readonly parent: Clause }
  /** The literal at a position is gone, by resolution with a clause whose other literals the parent has too. */
  | { readonly rule: 'cutting'; readonly parent: Clause; readonly at: number; readonly by: Clause };

/** A unit equation, used from left to right. Unless it is `oriented`, each instance must be compared. */
export interface RewriteRule {
  readonly clause: Clause;
  readonly left: Term;
  readonly right: Term;
  readonly oriented: boolean;
}

export class Clause {
  /** It was active, and has become redundant. */
  retired = false;

  constructor(
    readonly literals: readonly Term[],
    readonly source: Source,
    /** It descends from a goal clause. */
    readonly supported: boolean,
    /** The number of generating inferences on the longest path to it. */
    readonly depth: number,
  ) {}

  /** A clause that replaces this one. */
  simplifiedTo(literals: readonly Term[], source: Source): Clause {
    const supported = this.supported || (source.rule === 'cutting' && source.by.supported);
    return new Clause(literals, source, supported, this.depth);
  }

  /** Whether the inference that made it has become needless, because a premise has been retired. */
  isOrphan(): boolean {
    let { source } = this;
    while ('parent' in source) {
      // What is left of an active clause stands in for it.
      if (source.parent.retired) return false;
      source = source.parent.source;
    }
    return 'first' in source && hasRetiredPremise(source);
  }
}

export function hasRetiredPremise({ first, second }: Inference): boolean {
  return first.clause.retired || second.clause.retired;
}

/** A place where the whole of a literal or of a side is unified. */
export function placeOf(clause: Clause, at: number, term: Term, otherSide?: Term, oriented = false): Place {
  return { clause, at, term, side: otherSide && term, otherSide, oriented };
}
