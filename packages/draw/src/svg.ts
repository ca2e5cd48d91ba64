import type { Drawing } from './drawing.ts';
import { layOut, type PlacedNode } from './layout.ts';
import { legendOf } from './legend.ts';

const STYLE = `
text { font: 14px "DejaVu Sans Mono", Menlo, Consolas, monospace; text-anchor: middle; fill: #1f2430; white-space: pre }
.note { font-size: 12px; fill: #8a3b12; stroke: #fff; stroke-width: 4px; paint-order: stroke }
.edge { fill: none; stroke: #59616f; stroke-width: 1.2 }
.link { fill: none; stroke: #6b7382; stroke-dasharray: 2 3; marker-end: url(#link) }
.crossing { fill: none; stroke: #c2571a; stroke-width: 1.3; stroke-dasharray: 6 3; marker-end: url(#crossing) }
.left { fill: #d9dee8 }
.right { fill: #fff; stroke: #1f2430; stroke-width: 1.2 }
.root { fill: #1f2430 }
.cut { stroke: #1f2430; stroke-width: 1.4; stroke-dasharray: 4 3 }
.lemma { stroke: #6a3fb5; stroke-width: 2.4 }
.legend { font: 12px sans-serif; text-anchor: start; fill: #49505e }
`;

const arrowhead = (id: string, colour: string): string =>
  `<marker id="${id}" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="7" markerHeight="7" orient="auto">` +
  `<path d="M0 0L8 4L0 8z" fill="${colour}"/></marker>`;

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd').replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const LEGEND = { width: 520, row: 20 };
const sampleBox = (classes: string, radius = 7): string =>
  `<rect class="${classes}" x="-14" y="-11" width="28" height="14" rx="${radius}"/>`;
const sampleLink = (name: string): string => `<path class="${name}" d="M-14 -4h28"/>`;
const MARKS = {
  cut: sampleBox('right cut'),
  lemma: sampleBox('right lemma'),
  weight: '<text>×2</text>',
  shared: '<text>#1</text>',
};

/** A sample and its meaning for each kind of mark that the drawing has. */
function legendFor(drawing: Drawing): string[][] {
  return [
    [sampleBox('left', 2), 'left side, F'],
    [sampleBox('right'), 'right side, ¬G'],
    [sampleLink('link'), 'from a leaf to its target on the same side'],
    [sampleLink('crossing'), 'to a target on the other side'],
    ...(drawing.some(({ note }) => note) ? [['<text class="note">[…]</text>', 'partial interpolant']] : []),
    ...legendOf(drawing).map(({ mark, meaning }) => [MARKS[mark], meaning]),
  ];
}

/** An SVG document with a legend. Left nodes are grey boxes, right nodes are round, and a link to the other side is emphasized. */
export function toSvg(drawing: Drawing): string {
  const layout = layOut(drawing);
  const [{ nodes }, legend] = [layout, legendFor(drawing)];
  const [width, height] = [Math.max(layout.width, LEGEND.width), layout.height + LEGEND.row * (legend.length + 1)];
  const link = ({ index, link: path }: PlacedNode): string[] => {
    const { side, target } = drawing[index];
    return path ? [`<path class="${drawing[target ?? index].side === side ? 'link' : 'crossing'}" d="${path}"/>`] : [];
  };
  const box = ({ index, x, y, width, height, caption, note }: PlacedNode): string => {
    const side = drawing[index].side ?? 'root';
    const shape = `x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}" rx="${side === 'left' ? 2 : height / 2}"`;
    const texts = [
      caption ? `<text y="5">${escaped(caption)}</text>` : '',
      ...(note?.split('\n') ?? []).map(
        (line, at) => `<text class="note" y="${height / 2 + 14 + 15 * at}">${escaped(line)}</text>`,
      ),
    ];
    return `<g transform="translate(${x} ${y})"><rect class="${side}${drawing[index].cut ? ' cut' : drawing[index].rule ? ' lemma' : ''}" ${shape}/>${texts.join('')}</g>`;
  };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>A closed clausal tableau</title>',
    `<style>${STYLE}</style>`,
    `<defs>${arrowhead('link', '#6b7382')}${arrowhead('crossing', '#c2571a')}</defs>`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    `<g transform="translate(${Math.round((width - layout.width) / 2)} 0)">`,
    ...nodes.flatMap(link),
    `<path class="edge" d="${nodes.map(({ edge }) => edge ?? '').join('')}"/>`,
    ...nodes.map(box),
    '</g>',
    ...legend.map(
      ([sample, meaning], at) =>
        `<g transform="translate(32 ${layout.height + LEGEND.row * (at + 1)})">${sample}<text class="legend" x="24">${escaped(meaning)}</text></g>`,
    ),
    '</svg>\n',
  ].join('\n');
}
