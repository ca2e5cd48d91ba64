/** The options of a session, as `set-option` and `get-option` know them. */
import type { Strength } from './solver.ts';

/** Options that ask for what is always done, or that tune what makes no difference to a reply. */
const ACCEPTED =
  /^:(produce-(interpolants|interpols|models|unsat-cores|unsat-assumptions|assertions|proofs)|interactive-mode|incremental|global-declarations|verbosity|random-seed|diagnostic-output-channel|interpolant-check-mode|certify-interpolants|check-interpolants|print-terms-cse)$/;

/** The standard's options, and craigtab's own. What is always done is on. */
const DEFAULTS = {
  ':diagnostic-output-channel': '"stderr"',
  ':global-declarations': 'false',
  ':interactive-mode': 'true',
  ':print-success': 'false',
  ':produce-assignments': 'false',
  ':produce-proofs': 'false',
  ':random-seed': '0',
  ':regular-output-channel': '"stdout"',
  ':reproducible-resource-limit': '0',
  ':verbosity': '0',
  ':timeout': '0',
  ':prefer': 'default',
  ':farkas': 'default',
};
const CHOICES = new Map([
  [':prefer', ['default', 'strong', 'weak']],
  [':farkas', ['default', 'strongest', 'strong', 'weak', 'weakest']],
]);

export class Settings {
  readonly #values = new Map<string, string>(Object.entries(DEFAULTS));

  get printSuccess(): boolean {
    return this.#values.get(':print-success') === 'true';
  }

  /** What `:timeout` gives in milliseconds, as in SMTInterpol. */
  get seconds(): number | undefined {
    return Number(this.#values.get(':timeout')) / 1000 || undefined;
  }

  get strength(): Strength {
    const chosen = [...CHOICES.keys()].map((option) => [option.slice(1), this.#values.get(option)]);
    return Object.fromEntries(chosen.filter(([, value]) => value !== 'default'));
  }

  /** The reply, if it is not success. */
  set(option: string, given: string): string | undefined {
    let value = given;
    if (option === ':print-success') {
      if (!/^(true|false|0|1)$/.test(given))
        return errorReply(`Expected true or false for ${option}, but found ${given}.`);
      value = String(given === 'true' || given === '1');
    } else if (option === ':timeout') {
      if (!/^\d+$/.test(given)) return errorReply(`Expected milliseconds for ${option}, but found ${given}.`);
    } else if (CHOICES.has(option)) {
      if (!CHOICES.get(option)?.includes(given))
        return errorReply(`Expected one of ${CHOICES.get(option)?.join(', ')} for ${option}, but found ${given}.`);
    } else if (!ACCEPTED.test(option) && this.#values.get(option) !== given) return 'unsupported';
    this.#values.set(option, value);
    return undefined;
  }

  get(option: string): string {
    return (
      this.#values.get(option) ?? (option.startsWith(':produce-') && ACCEPTED.test(option) ? 'true' : 'unsupported')
    );
  }
}

export function stringReply(text: string): string {
  return `"${text.replaceAll('"', '""').replace(/\p{Cc}/gu, ' ')}"`;
}

export function errorReply(message: string): string {
  return `(error ${stringReply(message)})`;
}
