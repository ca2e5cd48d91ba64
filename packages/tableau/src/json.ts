import type { Justification } from '@craigtab/arithmetic';
import {
  arrayParts,
  decodeExpressions,
  type ExpressionTable,
  expressionEncoder,
  fold,
  InputError,
  isLiteral,
  isNumeric,
} from '@craigtab/syntax';
import type { Clause, Side } from './clause.ts';
import { type Tableau, type TableauNode, tableauxBelow } from './tableau.ts';

/**
 * A saved tableau. `tableaux` lists each sub-tableau once, after those below it, so the root is the last. A child is
 * the index of its literal in `nodes`, and then the index of what is below it or, for a leaf, the side of its target.
 */
export interface TableauJson extends ExpressionTable {
  readonly format: 'craigtab-tableau';
  /** 2 if it has arithmetic or arrays. */
  readonly version: 1 | 2;
  /** How the problem became the input clauses, if that is known. */
  readonly clausification?: object;
  readonly tableaux: {
    readonly children: [literal: number, belowOrTarget?: number | Side][];
    readonly side?: Side;
    /** The position among the input clauses. It is only a hint. */
    readonly clause?: number | 'cut';
    readonly lemma?: Justification;
  }[];
}

/** The tableau as flat JSON data. With the input clauses, it records which of them each clause is an instance of. */
export function tableauToJson(root: Tableau, clauses: readonly Clause[] = [], clausification?: object): TableauJson {
  const { table, add } = expressionEncoder();
  const positions = new Map(clauses.map((clause, at) => [clause, at]));
  const tableaux: TableauJson['tableaux'] = [];
  fold<Tableau, number>(root, tableauxBelow, ({ children: nodes, side, clause }, indexes) => {
    let next = 0;
    const children = nodes.map(({ literal, below, target }): [number, (number | Side)?] => {
      if (below) return [add(literal), indexes[next++]];
      return target ? [add(literal), target] : [add(literal)];
    });
    if (typeof clause === 'object' && clause.origin.kind === 'lemma') {
      const { kind: _, ...lemma } = clause.origin;
      return tableaux.push({ side, lemma, children }) - 1;
    }
    return tableaux.push({ side, clause: typeof clause === 'object' ? positions.get(clause) : clause, children }) - 1;
  });
  return {
    format: 'craigtab-tableau',
    version: table.symbols.some(({ sort }) => isNumeric(sort) || arrayParts(sort)) ? 2 : 1,
    ...(clausification && { clausification }),
    ...table,
    tableaux,
  };
}

const isSide = (value: unknown): value is Side => value === 'left' || value === 'right';

/** The tableau in parsed JSON. Damaged data is an `InputError`; whether it is a proof is for the checker to say. */
export function tableauFromJson(data: unknown, clauses: readonly Clause[] = []): Tableau {
  const json = data as TableauJson;
  if (json?.format !== 'craigtab-tableau') throw new InputError('Expected JSON with "format": "craigtab-tableau".');
  if (json.version !== 1 && json.version !== 2)
    throw new InputError(`This craigtab reads tableaux of version 1 or 2, not ${json.version}.`);
  if (!Array.isArray(json.tableaux) || json.tableaux.length === 0) throw new InputError('Expected a list "tableaux".');
  const { expressions } = decodeExpressions(json);
  const tableaux: Tableau[] = [];
  for (const entry of json.tableaux) {
    const damaged = (expected: string): InputError => new InputError(`tableaux[${tableaux.length}] needs ${expected}.`);
    if (!Array.isArray(entry?.children) || !entry.children.every(Array.isArray)) throw damaged('a list of children');
    if (entry.side !== undefined && !isSide(entry.side)) throw damaged('the side "left" or "right"');
    const children = entry.children.map(([index, next]): TableauNode => {
      const literal = typeof index === 'number' ? expressions[index] : undefined;
      if (!literal || literal.kind === 'variable' || literal.kind === 'compound' || !isLiteral(literal)) {
        throw damaged('the index of a literal in each child');
      }
      if (next === undefined || isSide(next)) return { literal, target: next };
      if (typeof next !== 'number' || !tableaux[next]) throw damaged('an earlier tableau or a side in each child');
      return { literal, below: tableaux[next] };
    });
    const { lemma, side = 'left' } = entry;
    if (lemma && !(typeof lemma.rule === 'string' && (lemma.rule !== 'farkas' || Array.isArray(lemma.weights))))
      throw damaged('a rule in its lemma, and weights for "farkas"');
    const literals = children.map(({ literal }) => literal);
    const clause = lemma
      ? { literals, side, goal: false, origin: { ...lemma, kind: 'lemma' as const } }
      : typeof entry.clause === 'number'
        ? clauses[entry.clause]
        : entry.clause === 'cut'
          ? 'cut'
          : undefined;
    tableaux.push({ children, clause, side: entry.side });
  }
  return tableaux[tableaux.length - 1];
}
