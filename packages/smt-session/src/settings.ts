/** The options of a session, as `set-option` and `get-option` know them. */

/** Options that ask for what is always done, or that tune what makes no difference to a reply. */
const ACCEPTED =
  /^:(produce-(interpolants|interpols|models|unsat-cores|assertions|proofs)|interactive-mode|incremental|global-declarations|verbosity|random-seed|diagnostic-output-channel|interpolant-check-mode|certify-interpolants|check-interpolants|print-terms-cse)$/;

export class Settings {
  readonly #values = new Map([
    [':print-success', 'false'],
    [':timeout', '0'],
  ]);

  get printSuccess(): boolean {
    return this.#values.get(':print-success') === 'true';
  }

  /** What `:timeout` gives in milliseconds, as in SMTInterpol. */
  get seconds(): number | undefined {
    return Number(this.#values.get(':timeout')) / 1000 || undefined;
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
    } else if (!ACCEPTED.test(option) && `${option} ${given}` !== ':regular-output-channel "stdout"')
      return 'unsupported';
    this.#values.set(option, value);
    return undefined;
  }

  get(option: string): string {
    return (
      this.#values.get(option) ??
      (/^:produce-(?!proofs)/.test(option) && ACCEPTED.test(option) ? 'true' : 'unsupported')
    );
  }
}

export function stringReply(text: string): string {
  return `"${text.replaceAll('"', '""').replace(/\p{Cc}/gu, ' ')}"`;
}

export function errorReply(message: string): string {
  return `(error ${stringReply(message)})`;
}
