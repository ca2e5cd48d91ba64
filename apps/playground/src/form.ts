import { find, html } from './dom.ts';
import { createEditor, type Editor } from './editor.ts';
import type { Fault } from './outcome.ts';
import { BLANK, EDITORS, type Question } from './question.ts';

const LEFT = 'F, the left side';
const TEXTS: Record<Question['task'], readonly [label: string, about: string]> = {
  craig: [
    LEFT,
    'An H with F ⊨ H ⊨ G, made of the symbols that both sides have. Type formulas as in the examples, or open a file in any format.',
  ],
  horn: [LEFT, 'If F is Horn, there is an interpolant that is Horn too, whatever G is.'],
  access: [LEFT, 'Each quantifier ranges over the rows of a relation, and H needs no lookup that F and G do not make.'],
  define: ['Theory', 'An explicit definition of one symbol from others, where the theory determines it.'],
  plan: ['Schema and query', 'A way to answer a query where relations can be read only through access methods.'],
  project: ['Formula', 'All that the formula says about the symbols to keep: the interpolant that fits every G.'],
  smt: ['SMT-LIB script', 'Each command is answered, as by craigtab smt.'],
};

/** The fields that hold the question. */
export class Form {
  readonly element = find<HTMLFormElement>('#problem');
  readonly #editors: ReadonlyMap<string, Editor>;

  constructor(private readonly onChange: () => void) {
    this.#editors = new Map(EDITORS.map((name) => [name, createEditor(find(`#${name}`), onChange)]));
    this.element.addEventListener('input', () => {
      this.#showTask();
      onChange();
    });
    this.element.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.element.requestSubmit();
    });
  }

  get question(): Question {
    return Object.fromEntries(Object.keys(BLANK).map((name) => [name, this.#field(name).value])) as unknown as Question;
  }

  set question(question: Question) {
    this.offerBackends([{ name: question.prover, description: '' }]);
    for (const [name, value] of Object.entries(question)) this.#field(name).value = value;
    find<HTMLDetailsElement>('#pasted').open = question.proof !== '';
    this.#showTask();
    this.onChange();
  }

  offerBackends(backends: readonly { name: string; description: string }[]): void {
    const select = find<HTMLSelectElement>('[name=prover]');
    for (const { name, description } of backends) {
      const known = [...select.options].find(({ value }) => value === name);
      (known ?? select.appendChild(html('option', '', [name]))).title = description;
    }
  }

  /** Marks a fault in the editor that has it, and clears the others. */
  mark(fault: Fault | undefined): void {
    for (const [name, editor] of this.#editors) editor.mark(fault?.location?.file === name ? fault : undefined);
  }

  #field(name: string): { value: string } {
    return this.#editors.get(name) ?? (this.element.elements.namedItem(name) as HTMLInputElement);
  }

  #showTask(): void {
    const task = this.#field('task').value as Question['task'];
    [find('#f-label').textContent, find('#about').textContent] = TEXTS[task];
    for (const part of this.element.querySelectorAll<HTMLElement>('[data-tasks]')) {
      part.hidden = !part.dataset.tasks?.split(' ').includes(task);
    }
  }
}
