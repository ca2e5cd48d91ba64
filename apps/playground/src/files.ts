/** The ways between the page and the user's files. Nothing is sent anywhere. */
import { decodeText } from '@craigtab/syntax';
import { html } from './dom.ts';
import { BLANK, type Question } from './question.ts';

/** A file that is larger would freeze the editor. */
const MOST_BYTES = 5_000_000;
const NOTICE_MS = 2000;

/** The question in a file of any format and encoding, or why there is none. The task stays unless the text is for another. */
export async function questionIn(file: File, { task, prover }: Question): Promise<Question | string> {
  if (file.size > MOST_BYTES)
    return `${file.name} has more than ${MOST_BYTES / 1e6} MB. The command line reads larger files.`;
  const f = decodeText(new Uint8Array(await file.arrayBuffer()));
  const own = /\(\s*(check-sat|get-interpolant)/.test(f) ? 'smt' : /^\s*relation\s+\S+\(/m.test(f) ? 'plan' : undefined;
  return { ...BLANK, prover, f, task: own ?? (task === 'smt' || task === 'plan' ? 'craig' : task) };
}

/** Calls back with the file that is chosen in the input, or dropped anywhere on the page. */
export function onFile(input: HTMLInputElement, open: (file: File) => void): void {
  input.addEventListener('change', () => {
    if (input.files?.[0]) open(input.files[0]);
    input.value = '';
  });
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  const drop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files[0]) return;
    event.preventDefault();
    // An editor would take the file's text in as well.
    event.stopPropagation();
    open(event.dataTransfer.files[0]);
  };
  addEventListener('drop', drop, { capture: true });
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: name.endsWith('.svg') ? 'image/svg+xml' : 'text/plain' }));
  Object.assign(html('a', '', []), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** The button says for a moment how it went. There is no clipboard without HTTPS or without permission. */
export async function copy(
  text: string,
  button: HTMLElement,
  notices: { done: string; failed: string },
): Promise<void> {
  button.dataset.label ??= button.textContent ?? '';
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = notices.done;
  } catch {
    button.textContent = notices.failed;
  }
  setTimeout(() => button.replaceChildren(button.dataset.label ?? ''), NOTICE_MS);
}
