/** Places a drawing as a tidy tree. Lengths are pixels, for a monospaced font of 14 px and notes of 12 px. */
import { hierarchy, tree } from 'd3-hierarchy';
import { captionOf, type Drawing, type DrawnNode } from './drawing.ts';

/** A node with its place: `x` and `y` are the centre of its box. */
export interface PlacedNode {
  /** Its index in the drawing. */
  readonly index: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The text in the box, and the text below it, with line breaks if it is long. */
  readonly caption: string;
  readonly note?: string;
  /** SVG path data for the line from its parent, and for a leaf's link to its target. */
  readonly edge?: string;
  readonly link?: string;
}

/** The nodes that show, in pre-order. They lie between the origin and `width` and `height`. */
export interface Layout {
  readonly nodes: readonly PlacedNode[];
  readonly width: number;
  readonly height: number;
}

/** `room` is the width with the note, and `foot` where the notes of its row end. */
type Box = Omit<PlacedNode, 'edge' | 'link'> & { readonly room: number; readonly foot: number; readonly depth: number };

const SIZE = {
  character: 8.45,
  noteCharacter: 7.25,
  box: 26,
  root: 10,
  padding: 9,
  note: 15,
  gap: 16,
  between: 28,
  lane: 4,
  rise: 30,
  margin: 48,
};
const NOTE_COLUMNS = 34;
/** A link to a target further up goes straight there. */
const LONGEST_ROUTED = 40;
const LANES = 3;

/** The layout of a drawing, without what hangs below the `folded` nodes. */
export function layOut(drawing: Drawing, folded: ReadonlySet<number> = new Set()): Layout {
  const children = drawing.map((): number[] => []);
  for (const [index, { parent }] of drawing.entries()) if (parent !== undefined) children[parent].push(index);
  const sizes = drawing.map(measured);
  const root = tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (sizes[a.data].room + sizes[b.data].room) / 2 + SIZE.between)(
    hierarchy(0, (index) => (folded.has(index) ? undefined : children[index])),
  );

  let [left, right] = [0, 0];
  const noteHeights: number[] = [];
  root.each(({ x, depth, data }) => {
    left = Math.min(left, x - sizes[data].room / 2);
    right = Math.max(right, x + sizes[data].room / 2);
    noteHeights[depth] = Math.max(noteHeights[depth] ?? 0, heightOf(sizes[data].note));
  });
  const rows = [SIZE.gap];
  for (const height of noteHeights) rows.push(rows[rows.length - 1] + SIZE.box + height + SIZE.rise);
  const boxes = new Map<number, Box>();
  root.eachBefore(({ x, depth, data: index }) => {
    const [y, foot] = [rows[depth], rows[depth] + SIZE.box / 2 + noteHeights[depth]];
    boxes.set(index, { index, x: Math.round(x - left + SIZE.margin), y, foot, depth, ...sizes[index] });
  });
  const parentOf = ({ index }: Box): Box | undefined => boxes.get(drawing[index].parent ?? -1);
  const nodes = [...boxes.values()].map((box) => {
    const { room: _, foot: __, depth: ___, ...placed } = box;
    const [parent, target] = [parentOf(box), boxes.get(drawing[box.index].target ?? -1)];
    return { ...placed, edge: parent && edgePath(parent, box), link: target && linkPath(box, target, parentOf) };
  });
  return { nodes, width: Math.ceil(right - left + 2 * SIZE.margin), height: rows[rows.length - 1] - SIZE.gap };
}

function measured(node: DrawnNode): Omit<Box, 'index' | 'x' | 'y' | 'foot' | 'depth'> {
  const caption = captionOf(node);
  const lines = node.note ? wrapped(`[${node.note}]`) : [];
  const width = node.side ? 2 * Math.ceil((columns(caption) * SIZE.character) / 2 + SIZE.padding) : SIZE.root;
  const room = Math.max(width, ...lines.map((line) => columns(line) * SIZE.noteCharacter));
  return { caption, note: node.note && lines.join('\n'), width, height: node.side ? SIZE.box : SIZE.root, room };
}

/** It breaks after a connective or a quantifier, so that an atom stays whole. */
function wrapped(text: string): string[] {
  const lines: string[] = [];
  for (const piece of text.split(/(?<= [∧∨→↔&|] |\. )/)) {
    if (lines.length > 0 && columns(lines[lines.length - 1] + piece.trimEnd()) <= NOTE_COLUMNS)
      lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.map((line) => line.trimEnd());
}

const heightOf = (note?: string): number => (note ? 4 + SIZE.note * note.split('\n').length : 0);

/** East Asian scripts and pictographs take two columns. */
const columns = (text: string): number => [...text].reduce((sum, letter) => sum + (letter >= '\u2e80' ? 2 : 1), 0);

/** It goes straight down until it is below all notes of the parent's row. */
function edgePath(parent: Box, child: Box): string {
  const start = parent.y + parent.height / 2 + heightOf(parent.note);
  return `M${parent.x} ${start}${parent.note || parent.depth > 0 ? `V${parent.foot}` : ''}L${child.x} ${child.y - child.height / 2}`;
}

/** A link climbs beside the branch. It passes each row in the gap next to the ancestor there, and so crosses no text. */
function linkPath(leaf: Box, target: Box, parentOf: (box: Box) => Box | undefined): string {
  const outward = leaf.x > (parentOf(leaf) as Box).x ? 1 : -1;
  const lane = SIZE.lane * Math.min(LANES, leaf.depth - target.depth);
  let [x, y] = [leaf.x + outward * (leaf.width / 2 - SIZE.padding), leaf.y - leaf.height / 2];
  let path = `M${x} ${y}`;
  for (let box = leaf.depth - target.depth > LONGEST_ROUTED ? target : parentOf(leaf); box; box = parentOf(box)) {
    const facing = Math.abs(x - box.x) > box.room / 2 ? Math.sign(x - box.x) : outward;
    const next = Math.round(box.x + facing * (box.room / 2 + (box === target ? SIZE.between / 2 - 2 : lane)));
    const middle = Math.round((y + box.foot) / 2);
    path += `C${x} ${middle} ${next} ${middle} ${next} ${box.foot}`;
    if (box === target) return `${path}V${box.y + 5}q0 -5 ${-4 * facing} -5H${box.x + facing * (box.width / 2)}`;
    [x, y] = [next, box.y - box.height / 2];
    path += `V${y}`;
  }
  return path;
}
