/** What a picture of a tableau shows, as flat data: every output and the playground start from it. */
import { complement, type Formula, LimitError, type Literal, type Recursion, recurse } from '@craigtab/syntax';
import { type Clause, type Side, type SidedNode, type SidedTableau, subtableaux } from '@craigtab/tableau';
import { withPaperNames } from './definer-names.ts';
import { labeller } from './label.ts';

/** A node of a picture. It refers to other nodes by their index. */
export interface DrawnNode {
  /** The root has no parent, no side and an empty label. */
  readonly parent?: number;
  readonly side?: Side;
  readonly label: string;
  /** The partial interpolant. */
  readonly note?: string;
  /** The ancestor that closes this leaf. */
  readonly target?: number;
  /** Its clause is a cut, and no instance of an input clause. */
  readonly cut?: true;
  /** Its clause is valid in arithmetic by this rule. In a Farkas lemma, the complement of its literal has this weight. */
  readonly rule?: string;
  readonly weight?: string;
  /** A shared part is drawn once. Every node that it hangs below has the part's number. */
  readonly lemma?: number;
}

/** The nodes of a tableau in pre-order; the root comes first. */
export type Drawing = readonly DrawnNode[];

/** What a picture shows besides the literals. */
export interface DrawingOptions {
  /** The partial interpolants: of a node with this tableau below it, and of a leaf whose clause has this side. */
  readonly notes?: {
    below(tableau: SidedTableau): Formula | undefined;
    leaf?(node: SidedNode, side: Side): Formula | undefined;
  };
  /** The input clauses. With them, the definers of relativized formulas have the paper's names. */
  readonly clauses?: readonly Clause[];
  /** The notation of the labels: `latex` for `toForest`, `text` for ASCII signs, and by default `unicode`. */
  readonly notation?: 'unicode' | 'text' | 'latex';
}

const MOST_NODES = 50_000;

/** The drawing of a closed tableau. One with more than 50,000 nodes is a `LimitError`. */
export function drawingOf(
  root: SidedTableau,
  { notes, clauses = [], notation = 'unicode' }: DrawingOptions = {},
): Drawing {
  const lemmas = numberedLemmas(root);
  const drawn = new Set<SidedTableau>();
  const branch = { left: new Map<Literal, number | undefined>(), right: new Map<Literal, number | undefined>() };
  const [label, renamed] = [labeller(notation), withPaperNames(clauses)];
  const written = (formula: Formula): string => label(renamed(formula));
  const noted = (formula: Formula | undefined): string | undefined => formula && written(formula);
  const nodes: DrawnNode[] = [{ label: '', note: noted(notes?.below(root)) }];

  function* visit(tableau: SidedTableau, parent: number): Recursion<void> {
    const { side } = tableau;
    const cut = tableau.clause === 'cut' || undefined;
    drawn.add(tableau);
    const origin = tableau.clause === 'cut' ? undefined : tableau.clause.origin;
    const rule = origin?.kind === 'lemma' ? origin.rule : undefined;
    for (const [at, node] of tableau.children.entries()) {
      const weight = origin && 'weights' in origin ? origin.weights[at] : undefined;
      const { literal, below } = node;
      const target = node.target && branch[node.target].get(complement(literal));
      const lemma = below && lemmas.get(below);
      const note = noted(below ? notes?.below(below) : notes?.leaf?.(node, side));
      const index = nodes.push({ parent, side, label: written(literal), note, target, cut, lemma, rule, weight }) - 1;
      if (!below || drawn.has(below)) continue;
      const outer = branch[side].get(literal);
      branch[side].set(literal, index);
      yield visit(below, index);
      branch[side].set(literal, outer);
    }
  }

  recurse(visit(root, 0));
  return nodes;
}

/** The text in a node's box. */
export function captionOf({ label, weight, lemma }: DrawnNode): string {
  return `${label}${weight === undefined ? '' : ` ×${weight}`}${lemma === undefined ? '' : ` #${lemma}`}`;
}

function numberedLemmas(root: SidedTableau): Map<SidedTableau, number> {
  const nodes = subtableaux(root).flatMap(({ children }) => children);
  if (nodes.length > MOST_NODES) {
    throw new LimitError(`The tableau has ${nodes.length} nodes, and a picture holds at most ${MOST_NODES}.`, 'size');
  }
  const used = new Set<SidedTableau>();
  const lemmas = new Map<SidedTableau, number>();
  for (const { below } of nodes) {
    if (!below) continue;
    if (used.has(below) && !lemmas.has(below)) lemmas.set(below, lemmas.size + 1);
    used.add(below);
  }
  return lemmas;
}
