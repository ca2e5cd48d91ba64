/** A tableau that can be panned, zoomed, folded and walked, by pointer or by keyboard. */
import { type Drawing, layOut, type PlacedNode } from '@craigtab/draw';
import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { svg } from '../dom.ts';
import { Scene } from './scene.ts';

const HELP =
  'Drag to pan. Click a node to select it and again to fold it. Keys: arrows, Enter to fold, T for the target, + − 0 to zoom.';
/** A new picture is fitted whole if it can be read at that size. Otherwise it opens at its root. */
const SCALE = { smallestFitted: 0.36, opening: 0.7, largestFitted: 1.15, step: 1.4 };

export class Picture {
  readonly #content = svg('g', {});
  readonly #svg = svg('svg', { tabindex: 0, role: 'application', 'aria-label': `Tableau. ${HELP}` }, [this.#content]);
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent([1e-4, 4]).clickDistance(4);
  readonly #folded = new Set<number>();
  #scene: Scene | undefined;
  #selected: number | undefined;
  #frame = 0;

  /** `caption` says in words what is selected. */
  constructor(
    parent: HTMLElement,
    private readonly caption: HTMLElement,
  ) {
    parent.append(this.#svg);
    select(this.#svg)
      .call(this.#zoom.on('zoom', () => this.#redraw()))
      .on('dblclick.zoom', null);
    new ResizeObserver(() => this.#redraw()).observe(parent);
    this.#svg.addEventListener('click', ({ target }) => this.#click(target as Element));
    this.#svg.addEventListener('keydown', (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.#press(event.key)) event.preventDefault();
    });
  }

  show(drawing: Drawing): void {
    this.#folded.clear();
    this.#scene = new Scene(drawing, layOut(drawing), this.#folded);
    this.#select(undefined);
    if (this.#fittingScale(this.#scene) >= SCALE.smallestFitted) this.fit();
    else this.#place(this.#scene.layout.nodes[0], [this.#svg.clientWidth / 2, 24], SCALE.opening);
  }

  fit(): void {
    if (!this.#scene) return;
    const { width, height } = this.#scene.layout;
    const centre = [this.#svg.clientWidth / 2, this.#svg.clientHeight / 2] as const;
    this.#place({ x: width / 2, y: height / 2 }, centre, this.#fittingScale(this.#scene));
  }

  zoomBy(steps: number): void {
    this.#zoom.scaleBy(select(this.#svg), SCALE.step ** steps);
  }

  #fittingScale({ layout }: Scene): number {
    return Math.min(SCALE.largestFitted, this.#svg.clientWidth / layout.width, this.#svg.clientHeight / layout.height);
  }

  /** Brings a point of the layout to a point on the screen. */
  #place({ x, y }: Pick<PlacedNode, 'x' | 'y'>, [left, top]: readonly [number, number], scale: number): void {
    this.#zoom.transform(select(this.#svg), zoomIdentity.translate(left, top).scale(scale).translate(-x, -y));
  }

  #redraw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      const transform = zoomTransform(this.#svg);
      const [left, top] = transform.invert([0, 0]);
      const [right, bottom] = transform.invert([this.#svg.clientWidth, this.#svg.clientHeight]);
      const view = { left, top, right, bottom, scale: transform.k };
      this.#content.setAttribute('transform', transform.toString());
      this.#content.replaceChildren(...(this.#scene?.elements(view, this.#selected) ?? []));
    });
  }

  #click(target: Element): void {
    const text = target.closest('[data-index]')?.getAttribute('data-index');
    const index = text ? Number(text) : undefined;
    if (index !== undefined && index === this.#selected) this.#toggle(index);
    else this.#select(index);
  }

  /** Whether the key has a meaning here. */
  #press(key: string): boolean {
    const drawing = this.#scene?.drawing ?? [];
    const at = this.#selected ?? 0;
    const { parent, target } = drawing[at];
    const isSibling = (node: Drawing[number]): boolean => node.parent === parent;
    const actions: Record<string, (() => void) | undefined> = {
      ArrowUp: () => this.#goTo(parent ?? 0),
      ArrowDown: () => this.#goTo(drawing[at + 1]?.parent === at ? at + 1 : at),
      ArrowLeft: () => this.#goTo(drawing.findLastIndex((node, index) => index < at && isSibling(node))),
      ArrowRight: () => this.#goTo(drawing.findIndex((node, index) => index > at && isSibling(node))),
      Home: () => this.#goTo(0),
      t: () => this.#goTo(target ?? at),
      T: () => this.#goTo(target ?? at),
      Enter: () => this.#toggle(at),
      ' ': () => this.#toggle(at),
      '+': () => this.zoomBy(1),
      '=': () => this.zoomBy(1),
      '-': () => this.zoomBy(-1),
      0: () => this.fit(),
    };
    actions[key]?.();
    return key in actions;
  }

  #goTo(index: number): void {
    const node = this.#scene?.placed.get(index);
    if (!node) return;
    this.#select(index);
    const transform = zoomTransform(this.#svg);
    const [x, y] = transform.apply([node.x, node.y]);
    const { clientWidth: width, clientHeight: height } = this.#svg;
    const inside = (value: number, size: number): number => Math.max(0.15 * size, Math.min(value, 0.85 * size));
    this.#place(node, [inside(x, width), inside(y, height)], Math.max(transform.k, SCALE.smallestFitted));
  }

  /** Folds or unfolds a node, which stays where it is on the screen. */
  #toggle(index: number): void {
    const { drawing, placed } = this.#scene as Scene;
    if (drawing[index + 1]?.parent !== index) return;
    const transform = zoomTransform(this.#svg);
    const { x, y } = placed.get(index) as PlacedNode;
    if (!this.#folded.delete(index)) this.#folded.add(index);
    this.#scene = new Scene(drawing, layOut(drawing, this.#folded), this.#folded);
    this.#select(index);
    this.#place(this.#scene.placed.get(index) as PlacedNode, transform.apply([x, y]), transform.k);
  }

  #select(index: number | undefined): void {
    this.#selected = index;
    this.caption.textContent = index === undefined ? HELP : this.#described(index);
    this.#redraw();
  }

  #described(index: number): string {
    const { drawing } = this.#scene as Scene;
    const { label, side, target, note, lemma, cut, rule, weight } = drawing[index];
    return [
      side ? `${label} is on the ${side} side.` : 'The root.',
      target !== undefined && `Its target ${drawing[target].label} is on the ${drawing[target].side} side.`,
      cut && 'Its clause is a cut.',
      rule && `Its clause is a ${rule} lemma${weight ? `, in which its complement has the weight ${weight}` : ''}.`,
      lemma !== undefined && `Below it hangs the shared part #${lemma}, which is drawn once.`,
      this.#folded.has(index) && 'It is folded.',
      note && `Partial interpolant: ${note}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}
