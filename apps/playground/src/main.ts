/// <reference types="vite/client" />
import { proxy } from 'comlink';
import type { Progress } from 'craigtab';
import { find, html } from './dom.ts';
import { Engine } from './engine.ts';
import { EXAMPLES } from './examples.ts';
import { copy, onFile, questionIn } from './files.ts';
import { Form } from './form.ts';
import { fromFragment, toFragment } from './link.ts';
import type { Outcome } from './outcome.ts';
import type { Question } from './question.ts';
import { showOutcome, showSearch } from './result.ts';
import { TableauCard } from './tableau-card.ts';

const TYPING_PAUSE_MS = 500;
const DOING: Record<Progress['stage'], string> = {
  search: 'Looking for a proof',
  minimize: 'Making the result smaller',
  countermodel: 'Looking for a countermodel',
};

const stopButton = find<HTMLButtonElement>('#stop');
const engine = new Engine(fail);
const form = new Form(onEdit);
const tableau = new TableauCard((index) => engine.calls.stage(index));
const exampleButtons = EXAMPLES.map(({ name, question }) => {
  const button = Object.assign(html('button', '', [name]), { type: 'button' });
  button.addEventListener('click', () => {
    load(question);
    keepInAddress();
  });
  return button;
});
let typing: ReturnType<typeof setTimeout> | undefined;

function load(question: Question): void {
  form.question = question;
  void run();
}

async function run(): Promise<void> {
  const { question } = form;
  if (!stopButton.disabled) engine.stop();
  clearTimeout(typing);
  form.mark(undefined);
  tableau.hide();
  stopButton.disabled = false;
  const report = showSearch();
  const onProgress = ({ stage, seconds, inferences }: Progress): void =>
    report(`${DOING[stage]}: ${seconds.toFixed(1)} s, ${inferences.toLocaleString('en')} inferences`);
  try {
    const outcome = await engine.calls.run(question, proxy(onProgress));
    finish(outcome);
    if (outcome.status === 'proved' && question.task !== 'smt') await tableau.show(0);
    // Listing the backends sets them all up, so it waits for the first result.
    form.offerBackends(await engine.calls.backends());
  } catch (error) {
    fail(String(error));
  }
}

function finish(outcome: Outcome): void {
  stopButton.disabled = true;
  showOutcome(outcome, (form) => engine.calls.exported(form));
  form.mark(outcome.fault);
}

function fail(message: string): void {
  finish({ status: 'error', title: 'Internal fault', fault: { message } });
}

function onEdit(): void {
  const fragment = toFragment(form.question);
  for (const [at, button] of exampleButtons.entries()) {
    button.ariaCurrent = String(toFragment(EXAMPLES[at].question) === fragment);
  }
  clearTimeout(typing);
  typing = setTimeout(async () => form.mark(await engine.calls.read(form.question)), TYPING_PAUSE_MS);
}

function openLink(): void {
  const linked = location.hash.length > 1 ? fromFragment(location.hash) : EXAMPLES[0].question;
  if ('fault' in linked) {
    engine.stop();
    form.question = EXAMPLES[0].question;
    tableau.hide();
    finish({ status: 'error', title: 'The link cannot be read', fault: { message: linked.fault } });
  } else load(linked);
}

/** A reload then brings the question back. */
function keepInAddress(): void {
  history.replaceState(null, '', toFragment(form.question));
}

function share(button: HTMLElement): Promise<void> {
  keepInAddress();
  return copy(location.href, button, { done: 'Link copied', failed: 'Copy the address' });
}

async function openFile(file: File): Promise<void> {
  const question = await questionIn(file, form.question);
  if (typeof question !== 'string') return load(question);
  tableau.hide();
  finish({ status: 'error', title: 'The file cannot be opened', fault: { message: question } });
}

// Only the site has the manual beside the page.
if (import.meta.env.VITE_MANUAL) Object.assign(find('#manual'), { href: import.meta.env.VITE_MANUAL, hidden: false });
onFile(find('#file'), openFile);
find('#open').addEventListener('click', () => find('#file').click());
find('#examples').append(...exampleButtons);
find('#share').addEventListener('click', () => share(find('#share')));
form.element.addEventListener('submit', (event) => {
  event.preventDefault();
  keepInAddress();
  void run();
  // On a phone the result is below the form.
  find('#result').scrollIntoView({ block: 'nearest' });
});
stopButton.addEventListener('click', () => {
  engine.stop();
  finish({ status: 'undecided', title: 'Stopped', message: 'The search was stopped, so nothing follows.' });
});
addEventListener('hashchange', openLink);
openLink();
