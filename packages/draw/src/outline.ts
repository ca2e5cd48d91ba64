import { captionOf, type Drawing } from './drawing.ts';

/** Indentation stops growing here, so that a long branch does not make the text quadratic. */
export const DEEPEST_INDENT = 40;
const WIDEST_ALIGNED = 80;

/** A line for each node: its side as L or R, its literal, for a leaf ✕ and the side of its target, and then its note. */
export function toOutline(drawing: Drawing): string {
  const lastChildren = new Map(drawing.map(({ parent }, index) => [parent, index]));
  const letter = (index: number): string => (drawing[index].side === 'left' ? 'L' : 'R');
  const below = [{ indent: '', depth: 0 }];
  const texts = drawing.slice(1).map((node, before) => {
    const { indent, depth } = below[node.parent ?? 0];
    const isLast = lastChildren.get(node.parent) === before + 1;
    below.push({ indent: depth < DEEPEST_INDENT ? indent + (isLast ? '  ' : '│ ') : indent, depth: depth + 1 });
    const place = `${indent}${depth > DEEPEST_INDENT ? `(${depth}) ` : ''}${isLast ? '└' : '├'}`;
    const closed = node.target === undefined ? '' : ` ✕ ${letter(node.target)}`;
    return `${place} ${letter(before + 1)} ${captionOf(node)}${node.cut ? ' (cut)' : node.rule ? ` (${node.rule})` : ''}${closed}`;
  });
  const width = texts.reduce((most, { length }) => (length <= WIDEST_ALIGNED ? Math.max(most, length) : most), 0);
  return texts
    .map((text, before) => `${`${text.padEnd(width)}   ${drawing[before + 1].note ?? ''}`.trimEnd()}\n`)
    .join('');
}
