import type { Drawing, DrawnNode } from './drawing.ts';
import { DEEPEST_INDENT } from './outline.ts';

const PREAMBLE = String.raw`% Needs \usepackage{forest}.
\usetikzlibrary{backgrounds}
\begin{forest}
  for tree={align=center, inner xsep=4pt, inner ysep=1pt, s sep=8pt, parent anchor=south, child anchor=north},
  left side/.style={fill=black!14},
  right side/.style={draw, fill=white, rounded corners=6pt},`;

/** A LaTeX `forest` environment, for a drawing whose notation is `latex`. */
export function toForest(drawing: Drawing): string {
  const lines = [PREAMBLE];
  const links: string[] = [];
  const open: number[] = [];
  const closeDownTo = (parent: number | undefined): void => {
    for (; open.length > 0 && open.at(-1) !== parent; open.pop()) lines[lines.length - 1] += ']';
  };
  for (const [index, node] of drawing.entries()) {
    closeDownTo(node.parent);
    const indent = '  '.repeat(1 + Math.min(open.length, DEEPEST_INDENT));
    lines.push(
      `${indent}[{${content(node)}}, name=n${index}${node.side ? `, ${node.side} side` : ''}${node.cut ? ', draw, dashed' : node.rule ? ', draw, double' : ''}`,
    );
    open.push(index);
    if (node.target === undefined) continue;
    const look = drawing[node.target].side === node.side ? 'densely dotted, black!60' : 'dashed';
    links.push(`    \\draw[->, ${look}] (n${index}.160) to[out=120, in=180] (n${node.target});`);
  }
  closeDownTo(undefined);
  return [...lines, '  \\begin{scope}[on background layer]', ...links, '  \\end{scope}', '\\end{forest}\n'].join('\n');
}

function content({ label, weight, lemma, note }: DrawnNode): string {
  const caption = `$${label || '\\bullet'}${weight ? `\\;{\\times}${weight}` : ''}$${lemma === undefined ? '' : ` \\#${lemma}`}`;
  return note ? `${caption}\\\\{\\footnotesize$[${note}]$}` : caption;
}
