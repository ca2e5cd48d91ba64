/** A clause taken apart for matching: one *cell* for each of its variables, subterms and atoms, lower ones first. */
import type { SymbolNumbers } from '@craigtab/prover-kit';
import { FALSITY, TRUTH } from '@craigtab/prover-kit';
import { type Atom, atom, atomOf, BOOLEAN, compound, fold, type Literal, not, type Term } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';

/** In place of a cell's `wanted` value. */
export const TERM = -1;

export interface Cell {
  readonly expression: Term | Atom;
  /** The number of its symbol, or -1 for a variable. */
  readonly symbol: number;
  readonly args: readonly number[];
  readonly parents: number[];
  /** For an atom, the value that makes its literal false. */
  wanted: number;
}

export interface Pattern {
  readonly clause: Clause;
  readonly cells: readonly Cell[];
  /** The cell of each literal. */
  readonly atoms: readonly number[];
  /** The cells of the largest ground parts, which are not taken apart. */
  readonly groundCells: readonly number[];
}

/** The pattern, or nothing if the clause has an atom with both signs and so is always true. */
export function patternOf(clause: Clause, numbers: SymbolNumbers): Pattern | undefined {
  const cells: Cell[] = [];
  const memo = new Map<Term | Atom, number>();
  const partsOf = (part: Term | Atom): readonly Term[] =>
    part.kind === 'variable' || isGroundTerm(part) ? [] : part.args;
  const addCell = (expression: Term | Atom, args: number[]): number => {
    for (const arg of new Set(args)) cells[arg].parents.push(cells.length);
    const symbol = expression.kind === 'variable' ? -1 : numbers.of(expression.symbol);
    return cells.push({ expression, symbol, args, parents: [], wanted: TERM }) - 1;
  };
  const atoms = clause.literals.map((literal) => fold<Term | Atom, number>(atomOf(literal), partsOf, addCell, memo));
  for (const [at, cell] of atoms.entries()) {
    const wanted = clause.literals[at].kind === 'atom' ? FALSITY : TRUTH;
    if (cells[cell].wanted !== TERM && cells[cell].wanted !== wanted) return undefined;
    cells[cell].wanted = wanted;
  }
  const groundCells = cells.flatMap(({ symbol, args }, at) => (symbol >= 0 && args.length === 0 ? [at] : []));
  return { clause, cells, atoms, groundCells };
}

const isGroundTerm = (part: Term | Atom): boolean => part.kind === 'compound' && part.ground;

/** The literals of the instance in which each variable's cell has the given term. */
export function instantiate({ cells, atoms }: Pattern, termAt: (cell: number) => Term): Literal[] {
  const built: (Term | Atom)[] = [];
  for (const { expression, args } of cells) {
    if (expression.kind === 'variable') built.push(termAt(built.length));
    else if (expression.ground) built.push(expression);
    else {
      const terms = args.map((arg) => built[arg] as Term);
      built.push((expression.symbol.sort === BOOLEAN ? atom : compound)(expression.symbol, terms));
    }
  }
  return atoms.map((cell) => (cells[cell].wanted === TRUTH ? not(built[cell] as Atom) : (built[cell] as Atom)));
}
