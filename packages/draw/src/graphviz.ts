import { captionOf, type Drawing, type DrawnNode } from './drawing.ts';

const SHAPES = {
  root: 'shape=plaintext',
  left: 'shape=box, style=filled, color="#d9dee8"',
  right: 'shape=box, style=rounded',
};

/** In a label, Graphviz reads escapes such as `\N` and entities such as `&lt;`. */
const escaped = (text: string): string =>
  text
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/\p{Cc}/gu, '\ufffd');

function markOf({ cut, rule, side }: DrawnNode): string {
  if (cut) return `, style="dashed,${side === 'left' ? 'filled' : 'rounded'}", color="#1f2430", fillcolor="#d9dee8"`;
  return rule ? ', color="#6a3fb5", fillcolor="#d9dee8", penwidth=2' : '';
}

/** A graph for Graphviz's `dot`, which makes its own layout. */
export function toGraphviz(drawing: Drawing): string {
  const lines = [
    'digraph tableau {',
    '  graph [ordering=out, ranksep=0.35];',
    '  node [fontname="Helvetica", fontsize=12, height=0.3, width=0.3];',
    '  edge [arrowhead=none];',
  ];
  for (const [index, node] of drawing.entries()) {
    const { parent, side, note, target } = node;
    const label = [captionOf(node) || '•', ...(note ? [`[${note}]`] : [])].map(escaped).join('\\n');
    lines.push(`  n${index} [label="${label}", ${SHAPES[side ?? 'root']}${markOf(node)}];`);
    if (parent !== undefined) lines.push(`  n${parent} -> n${index};`);
    if (target === undefined) continue;
    const look = drawing[target].side === side ? 'style=dotted, color="#6b7382"' : 'style=dashed, color="#c2571a"';
    lines.push(`  n${index} -> n${target} [constraint=false, arrowhead=normal, arrowsize=0.6, ${look}];`);
  }
  return `${lines.join('\n')}\n}\n`;
}
