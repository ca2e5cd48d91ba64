/** The matrix in the order that a strategy tries it: the start clauses, the literals of each clause, and the index. */
import { randomNumbers } from '@craigtab/prover-kit';
import type { Clause } from '@craigtab/tableau';
import { ARGUMENTS, FINGERPRINT_ARGUMENTS, fingerprintByte, type Matrix, SHAPE, SYMBOL } from './matrix.ts';
import type { Strategy } from './strategy.ts';

/** An entry of the index: a literal, its fingerprint, the bytes of that which count, and what its clause costs. */
export const ENTRY_LENGTH = 4;

export interface Arrangement {
  readonly starts: Int32Array;
  /** The literals, reordered within each clause. */
  readonly literals: Int32Array;
  /** By key, where its entries start; one more marks the end. */
  readonly firstEntry: Int32Array;
  readonly entries: Int32Array;
}

export function arrange(matrix: Matrix, strategy: Strategy): Arrangement {
  const { clauses, firstLiteral, key, atom, terms } = matrix;
  const random = randomNumbers(strategy.seed);
  const order = orderOfClauses(clauses, strategy, random);
  const usable = order.flatMap((clause) => entrances(matrix, clause, strategy));

  const firstEntry = new Int32Array(2 * matrix.symbols.length + 1);
  for (const literal of usable) firstEntry[key[literal] + 1] += ENTRY_LENGTH;
  for (let at = 1; at < firstEntry.length; at++) firstEntry[at] += firstEntry[at - 1];
  const entries = new Int32Array(ENTRY_LENGTH * usable.length);
  const filled = firstEntry.slice();
  for (const literal of usable) {
    const at = filled[key[literal]];
    filled[key[literal]] += ENTRY_LENGTH;
    entries[at] = literal;
    for (let place = 0; place < Math.min(terms[atom[literal] + SHAPE] >> 1, FINGERPRINT_ARGUMENTS); place++) {
      const arg = terms[atom[literal] + ARGUMENTS + place];
      if (arg < 0) continue;
      entries[at + 1] |= fingerprintByte(terms[arg + SYMBOL]) << (8 * place);
      entries[at + 2] |= 0xff << (8 * place);
    }
    entries[at + 3] = costOf(matrix, matrix.clauseOf[literal], strategy);
  }

  const ranks = Array.from(key, (own, literal) => {
    if (strategy.literalOrder === 'fewest') return firstEntry[(own ^ 1) + 1] - firstEntry[own ^ 1];
    return strategy.literalOrder === 'shuffled' ? random() : strategy.literalOrder === 'reverse' ? -literal : literal;
  });
  const literals = Int32Array.from(key.keys());
  for (const clause of clauses.keys()) {
    literals.subarray(firstLiteral[clause], firstLiteral[clause + 1]).sort((a, b) => ranks[a] - ranks[b] || a - b);
  }
  const starts = Int32Array.from(order.filter((clause) => isStart(clauses[clause], strategy)));
  return { starts, literals, firstEntry, entries };
}

function isStart({ literals, goal, side, origin }: Clause, { goals }: Strategy): boolean {
  if (literals.length === 0 || goals === 'all') return true;
  if (goals === 'negative' || goals === 'positive')
    return literals.every(({ kind }) => (kind === 'not') === (goals === 'negative'));
  return goals === 'conjecture' ? goal : side === goals && origin.kind !== 'equality';
}

function orderOfClauses(clauses: readonly Clause[], { clauseOrder, axioms }: Strategy, random: () => number): number[] {
  const groups = clauses.map(({ origin }) => {
    if (origin.kind !== 'equality' || axioms === 'mixed') return 1;
    return axioms === 'first' || origin.axiom === 'reflexivity' ? 0 : 2;
  });
  const ranks = clauses.map(({ literals, goal }, at) => {
    if (clauseOrder === 'shortest') return 2 * literals.length - Number(goal);
    if (clauseOrder === 'shuffled') return random() * Math.min(literals.length, 3);
    return clauseOrder === 'reverse' ? -at : at;
  });
  return [...clauses.keys()].sort((a, b) => groups[a] - groups[b] || ranks[a] - ranks[b]);
}

/** The literals at which a clause may be connected. */
function entrances({ clauses, firstLiteral }: Matrix, clause: number, { equality }: Strategy): number[] {
  const { origin, literals } = clauses[clause];
  const all = literals.map((_, at) => firstLiteral[clause] + at);
  if (origin.kind !== 'equality' || equality === 'full' || (literals.length <= 2 && origin.axiom !== 'substitutivity'))
    return all;
  if (equality === 'none') return [];
  return all.filter((_, at) => {
    const literal = literals[at];
    return literal.kind === 'atom' || literal.operand.symbol.origin !== 'equality';
  });
}

/** What an extension with the clause takes from the bound. Units are free, since they open no goal. */
function costOf({ firstLiteral, variableCount }: Matrix, clause: number, { bound }: Strategy): number {
  const goals = firstLiteral[clause + 1] - firstLiteral[clause] - 1;
  if (goals === 0 || bound === 'size') return goals;
  if (bound === 'weighted') return goals === 1 ? 1 : goals <= 3 ? 2 : 3;
  return bound === 'open-depth' && variableCount[clause] === 0 ? 0 : 1;
}
