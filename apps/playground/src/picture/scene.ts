/** The part of a layout that is in view, as SVG. The work for a frame depends on what shows, not on the whole tableau. */
import type { Drawing, Layout, PlacedNode } from '@craigtab/draw';
import { svg } from '../dom.ts';

/** A rectangle in the layout's coordinates, and the scale at which it shows. */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly scale: number;
}

/** Below this scale, or above this many nodes, there are shapes without text. */
const SMALLEST_READABLE = 0.22;
const MOST_LABELLED = 900;
/** Browsers are slow to dash a longer curve. Such a link shows when its leaf is selected. */
const LONGEST_LINK = 2500;
/** A note is wider than its box, and hangs below it. */
const OVERHANG = 140;

/** The side of a square on the screen, in pixels, within which nodes cannot be told apart. */
const GRAIN = 3;

/** The first node in each square of the screen. Seen from far away, thousands of nodes cover a few hundred squares. */
function thinned(nodes: readonly PlacedNode[], { scale }: Viewport): PlacedNode[] {
  const square = (length: number): number => Math.floor((length * scale) / GRAIN);
  const taken = new Set<number>();
  return nodes.filter(({ x, y }) => {
    const place = square(x) * 2 ** 22 + square(y);
    return !taken.has(place) && taken.add(place);
  });
}

export class Scene {
  readonly placed: ReadonlyMap<number, PlacedNode>;
  readonly #boxes = new Map<number, SVGElement>();

  constructor(
    readonly drawing: Drawing,
    readonly layout: Layout,
    private readonly folded: ReadonlySet<number>,
  ) {
    this.placed = new Map(layout.nodes.map((node) => [node.index, node]));
  }

  elements(view: Viewport, selected: number | undefined): SVGElement[] {
    const overlaps = (a: PlacedNode, b: PlacedNode): boolean =>
      Math.max(a.x + a.width, b.x) + OVERHANG > view.left &&
      Math.min(a.x - a.width, b.x) - OVERHANG < view.right &&
      a.y + OVERHANG > view.top &&
      b.y - OVERHANG < view.bottom;
    const near = thinned(
      this.layout.nodes.filter((node) => overlaps(node, this.#at(this.drawing[node.index].parent) ?? node)),
      view,
    );
    const shown = near.filter((node) => overlaps(node, node));
    const edges = svg('path', { class: 'edges', d: near.map(({ edge }) => edge ?? '').join('') });
    const isReadable = view.scale >= SMALLEST_READABLE && shown.length <= MOST_LABELLED;
    const nodes = isReadable ? shown.map((node) => this.#box(node)) : this.#shapes(shown, view.scale);
    return [...(isReadable ? this.#links(shown) : []), edges, ...nodes, ...this.#focus(selected)];
  }

  #at(index: number | undefined): PlacedNode | undefined {
    return index === undefined ? undefined : this.placed.get(index);
  }

  #links(shown: readonly PlacedNode[]): SVGElement[] {
    const paths = { link: '', crossing: '' };
    for (const { index, y, link } of shown) {
      const target = this.#at(this.drawing[index].target);
      if (!target || y - target.y > LONGEST_LINK) continue;
      paths[this.drawing[target.index].side === this.drawing[index].side ? 'link' : 'crossing'] += link;
    }
    return Object.entries(paths).map(([name, d]) => svg('path', { class: name, d }));
  }

  /** One path for each side. Boxes of less than a pixel are left to the edges. */
  #shapes(shown: readonly PlacedNode[], scale: number): SVGElement[] {
    const paths = { left: '', right: '' };
    for (const { index, x, y, width, height } of shown) {
      if (height * scale < 1) continue;
      paths[this.drawing[index].side ?? 'right'] += `M${x - width / 2} ${y - height / 2}h${width}v${height}h${-width}z`;
    }
    return Object.entries(paths).map(([name, d]) => svg('path', { class: name, d }));
  }

  #box(node: PlacedNode): SVGElement {
    const { index, x, y, height, caption, note } = node;
    const known = this.#boxes.get(index);
    if (known) return known;
    const { side = 'root', cut, rule } = this.drawing[index];
    const lines = note?.split('\n') ?? [];
    const foot = height / 2 + 4 + 15 * lines.length;
    const box = svg('g', { transform: `translate(${x} ${y})`, 'data-index': index }, [
      svg('rect', { class: `${side}${cut ? ' cut' : rule ? ' lemma' : ''}`, ...this.#outline(node, 0) }),
      svg('text', { y: 5 }, [caption]),
      ...lines.map((line, at) => svg('text', { class: 'note', y: height / 2 + 14 + 15 * at }, [line])),
      ...(this.folded.has(index) ? [svg('path', { class: 'fold', d: `M0 ${foot}l9 14h-18z` })] : []),
    ]);
    this.#boxes.set(index, box);
    return box;
  }

  /** A ring around the selected node, and for a leaf its link and a ring around its target. */
  #focus(selected: number | undefined): SVGElement[] {
    const node = this.#at(selected);
    if (!node) return [];
    const ring = (around: PlacedNode): SVGElement =>
      svg('rect', { class: 'focus', transform: `translate(${around.x} ${around.y})`, ...this.#outline(around, 2) });
    const target = this.#at(this.drawing[node.index].target);
    return [ring(node), ...(target && node.link ? [ring(target), svg('path', { class: 'focus', d: node.link })] : [])];
  }

  #outline({ index, width: inner, height: innerHeight }: PlacedNode, margin: number): Record<string, number> {
    const [width, height] = [inner + 2 * margin, innerHeight + 2 * margin];
    return { x: -width / 2, y: -height / 2, width, height, rx: this.drawing[index].side === 'left' ? 2 : height / 2 };
  }
}
