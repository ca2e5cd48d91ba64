import { find, html } from './dom.ts';
import { exportBar } from './export-bar.ts';
import type { Exported, Fault, Outcome } from './outcome.ts';

const PLACES: Readonly<Record<string, string | undefined>> = { f: 'First editor', g: 'G', proof: 'Proof' };
/** A formula with more characters is set smaller. */
const LONG = 80;

/** Fills the result's card. */
export function showOutcome(outcome: Outcome, exported: (form: string) => Promise<Exported | Fault>): void {
  const {
    status,
    title,
    formula,
    message,
    listing,
    lists = [],
    details = [],
    forms,
    footnote,
    fault,
    warnings = [],
  } = outcome;
  const parts = [
    html('div', 'heading', [html('h2', '', [title]), html('small', '', [footnote ?? ''])]),
    formula && html('p', formula.length > LONG ? 'formula long' : 'formula', [formula]),
    message && html('p', '', [message]),
    fault && html('p', 'fault', [placed(fault)]),
    listing && html('pre', '', [listing]),
    ...lists.map(({ name, items }) =>
      html('p', 'terms', [
        `${name}${items.length > 0 ? '' : ': none'}`,
        ...items.map((item) => html('code', '', [item])),
      ]),
    ),
    ...details.map(({ name, text }) => html('details', '', [html('summary', '', [name]), html('pre', '', [text])])),
    forms && exportBar(forms, exported),
    ...warnings.map((warning) => html('p', '', [html('small', '', [placed(warning)])])),
  ];
  const card = find('#result');
  card.dataset.status = status;
  card.replaceChildren(...parts.flatMap((part) => part || []));
}

/** Shows that a search has begun, and returns the way to say how far it is. */
export function showSearch(): (text: string) => void {
  const progress = html('p', '', ['…']);
  // Ten announcements a second would drown a screen reader.
  progress.ariaLive = 'off';
  const card = find('#result');
  card.dataset.status = 'running';
  card.replaceChildren(html('h2', '', ['Searching']), progress);
  return (text) => progress.replaceChildren(text);
}

function placed({ message, location }: Fault): string {
  if (!location) return message;
  return `${PLACES[location.file] ?? location.file}, line ${location.line}, column ${location.column}: ${message}`;
}
