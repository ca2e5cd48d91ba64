import { type Drawing, legendOf, toSvg } from '@craigtab/draw';
import { find, html } from './dom.ts';
import { download } from './files.ts';
import type { Stage } from './outcome.ts';
import { Picture } from './picture/picture.ts';

/** The picture with its buttons, which step through the conversions. */
export class TableauCard {
  readonly #card = find('#tableau');
  readonly #picture = new Picture(find('#picture'), find('#selected'));
  #index = 0;
  #drawing: Drawing = [];

  constructor(private readonly stage: (index: number) => Promise<Stage>) {
    const actions = {
      back: () => this.show(this.#index - 1),
      forward: () => this.show(this.#index + 1),
      'zoom-in': () => this.#picture.zoomBy(1),
      'zoom-out': () => this.#picture.zoomBy(-1),
      fit: () => this.#picture.fit(),
      save: () => download('tableau.svg', toSvg(this.#drawing)),
    };
    for (const [id, action] of Object.entries(actions)) {
      // A button that is `disabled` would drop the keyboard's focus at the last step.
      const button = find(`#${id}`);
      button.addEventListener('click', () => button.ariaDisabled !== 'true' && action());
    }
  }

  hide(): void {
    this.#card.hidden = true;
  }

  /** Shows a stage of the last proof. */
  async show(index: number): Promise<void> {
    const stage = await this.stage(index);
    if (!('drawing' in stage)) {
      if (index > 0) find('#selected').textContent = stage.message;
      else find('#result').append(html('p', '', [html('small', '', [stage.message])]));
      return;
    }
    [this.#index, this.#drawing, this.#card.hidden] = [index, stage.drawing, false];
    find('#tableau-title').textContent = `Tableau, ${(stage.drawing.length - 1).toLocaleString('en')} nodes`;
    find('#step').textContent = index === 0 && stage.isLast ? 'Needs no conversion' : stage.title;
    find('#back').ariaDisabled = String(index === 0);
    find('#forward').ariaDisabled = String(stage.isLast);
    const marks = legendOf(stage.drawing).map(({ mark }) => mark as string);
    for (const entry of this.#card.querySelectorAll<HTMLElement>('[data-mark]'))
      entry.hidden = !marks.includes(entry.dataset.mark ?? '');
    this.#picture.show(stage.drawing);
  }
}
