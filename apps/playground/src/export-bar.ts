import { html } from './dom.ts';
import { copy, download } from './files.ts';
import type { Exported, Fault } from './outcome.ts';

/** A choice among the forms of a result, with buttons to copy and to download it. */
export function exportBar(
  forms: readonly string[],
  exported: (form: string) => Promise<Exported | Fault>,
): HTMLElement {
  const choice = html(
    'select',
    '',
    forms.map((form) => html('option', '', [form])),
  );
  const notice = html('small', 'fault', []);
  const button = (name: string, use: (file: Exported, button: HTMLElement) => unknown): HTMLElement => {
    const element = Object.assign(html('button', '', [name]), { type: 'button' });
    element.addEventListener('click', async () => {
      const file = await exported(choice.value);
      notice.textContent = 'text' in file ? '' : file.message;
      if ('text' in file) use(file, element);
    });
    return element;
  };
  return html('div', 'group exports', [
    html('label', 'label', ['Export as ', choice]),
    button('Copy', ({ text }, element) => copy(text, element, { done: 'Copied', failed: 'No clipboard' })),
    button('Download', ({ name, text }) => download(name, text)),
    notice,
  ]);
}
