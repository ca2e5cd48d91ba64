/** The two ways in which a formula comes to count as an interpolant. There is no third. */
import { clausify, clausifyRelativized } from '@craigtab/clausify';
import type { CraigOptions, Extraction } from '@craigtab/extract';
import { type Checkpoint, type Entailment, type Formula, not, type Statement } from '@craigtab/syntax';
import { type Clause, checkTableau, type Side, type SidedTableau } from '@craigtab/tableau';
import { faultOf, KINDS } from './kinds.ts';
import type { Clausified, Proof } from './proof.ts';

/** The interpolant is just what extraction and lifting make of a checked tableau. */
export interface Extracted {
  readonly interpolant: Formula;
  readonly proof: Proof;
  readonly constantSide?: Side;
  readonly extraction: Extraction;
}

/** A checked tableau for F ⊨ H, on the left, or for H ⊨ G. Its clauses are some of the problem's, and those of H. */
interface Half {
  /** Positions among the problem's clauses. */
  readonly premises: readonly number[];
  readonly clauses: readonly Clause[];
  readonly tableau: SidedTableau;
}

/** The interpolant has a checked tableau for each of its entailments. */
export interface Entailed {
  readonly interpolant: Formula;
  readonly problem: Clausified;
  readonly halves: Readonly<Record<Side, Half>>;
}

/** Why a formula is not certified. */
export interface Refused {
  readonly fault: string;
}

/** Where the tableau for a half comes from: a search, or a file. It is not trusted. */
export interface Refuter {
  readonly premises: readonly number[];
  /** The premises stand first among the clauses. */
  refute(clauses: readonly Clause[]): Promise<SidedTableau | undefined>;
}

export function certifyByExtraction(proof: Proof, options: CraigOptions): Extracted | Refused {
  const { kind } = proof.clausification;
  const extraction = KINDS[kind].extract(proof.tableau, proof, options);
  const fault = faultOf(extraction.formula, kind, proof.entailment);
  return fault ? { fault } : { interpolant: extraction.formula, proof, constantSide: options.constantSide, extraction };
}

/** A tableau that the checker does not pass is a `TableauError`. */
export async function certifyByEntailments(
  interpolant: Formula,
  problem: Clausified,
  refuters: Readonly<Record<Side, Refuter>>,
  checkpoint?: Checkpoint,
): Promise<Entailed | Refused> {
  const { kind } = problem.clausification;
  const fault = faultOf(interpolant, kind, problem.entailment);
  if (fault) return { fault };
  const halves: Half[] = [];
  for (const side of ['left', 'right'] as const) {
    const claim = side === 'left' ? 'F entails H' : 'H entails G';
    const { premises, refute } = refuters[side];
    const beside = premises.map((at) => problem.clauses[at]);
    if (!beside.every(servesSide(problem.entailment, side)))
      return { fault: `the proof that ${claim} uses the other side` };
    const other: Statement[] = [
      { name: 'interpolant', role: 'negated_conjecture', formula: side === 'left' ? not(interpolant) : interpolant },
    ];
    const sides = { left: side === 'left' ? [] : other, right: side === 'left' ? other : [], background: [] };
    const clauses = (kind === 'access' ? clausifyRelativized : clausify)(sides, { beside, checkpoint });
    const tableau = await refute(clauses);
    if (!tableau) return { fault: `there is no proof that ${claim}` };
    checkTableau(tableau, clauses);
    halves.push({ premises, clauses, tableau });
  }
  return { interpolant, problem, halves: { left: halves[0], right: halves[1] } };
}

/** Whether a clause belongs to the side or to the background, or says that two distinct objects differ. */
export function servesSide({ left, right, background }: Entailment, side: Side): (clause?: Clause) => boolean {
  const [common, own] = [background, [...left, ...right]].map(
    (statements) => new Set(statements.map(({ name }) => name)),
  );
  return (clause) => {
    if (!clause || !('name' in clause.origin)) return clause?.origin.kind === 'distinct';
    return clause.side === side || (common.has(clause.origin.name) && !own.has(clause.origin.name));
  };
}
