import { LimitError } from '../../errors.ts';
import type { Statement } from '../../problem.ts';
import type { Partition } from '../partitions.ts';
import type { SmtRequest } from '../requests.ts';
import type { SmtScript } from '../script.ts';
import { errorReply, Settings, stringReply } from './settings.ts';
import type { SmtSolver, SmtVerdict } from './solver.ts';
import { Witnesses } from './witnesses.ts';

/** Answers the requests of a script. */
export class Session {
  #settings = new Settings();
  /** What the last `check-sat` found. It holds until the assertions change. */
  #verdict: SmtVerdict | undefined;
  readonly #witnesses = new Witnesses();

  constructor(
    readonly script: SmtScript,
    readonly solver: SmtSolver,
    readonly version?: string,
  ) {}

  /** The reply, if there is one to print. */
  async answer(request: SmtRequest): Promise<string | undefined> {
    try {
      // A client that waits for `success` also waits for that of the `reset` which turns it off.
      const printed = request.kind === 'reset' && this.#settings.printSuccess;
      return (await this.#reply(request)) ?? (printed || this.#settings.printSuccess ? 'success' : undefined);
    } catch (error) {
      if (!(error instanceof LimitError || error instanceof Refusal)) throw error;
      return errorReply(error.message);
    }
  }

  async #reply(request: SmtRequest): Promise<string | undefined> {
    switch (request.kind) {
      case 'error': {
        const { message, location } = request.error;
        return errorReply(location ? `${location.file}:${location.line}:${location.column}: ${message}` : message);
      }
      case 'reset':
      case 'changed':
        if (request.kind === 'reset') this.#settings = new Settings();
        this.#verdict = undefined;
        return undefined;
      case 'check-sat':
        this.#verdict = await this.#check([...this.script.assertions, ...request.assumptions]);
        return this.#verdict.status;
      case 'get-interpolants':
        return this.#interpolants(request.partitions);
      case 'get-interpolant':
        return this.#interpolant(request.name, request.negatedGoal);
      case 'get-unsat-core': {
        const { core } = this.#after('unsat');
        const used = this.script.assertions.filter((each) => each.name && core.has(this.#witnesses.of(each)));
        return `(${used.map(({ name }) => this.script.write(name)).join(' ')})`;
      }
      case 'evaluate':
        return this.#evaluate(request.reply);
      case 'set-option':
        return this.#settings.set(request.option, request.value);
      case 'get-option':
        return this.#settings.get(request.keyword);
      case 'get-info':
        return this.#info(request.keyword);
      case 'reply':
        return request.text;
      case 'unsupported':
        return 'unsupported';
      default:
        return undefined;
    }
  }

  #after<Status extends SmtVerdict['status']>(status: Status): Extract<SmtVerdict, { status: Status }> {
    const verdict = this.#verdict;
    if (verdict?.status === status) return verdict as Extract<SmtVerdict, { status: Status }>;
    const found = verdict ? `it was ${verdict.status}` : 'there has been none for these assertions';
    throw new Refusal(
      `Expected a check-sat with the reply ${status} first, but ${found}.${verdict && 'reason' in verdict ? ` ${verdict.reason}` : ''}`,
    );
  }

  async #check(assertions: readonly Statement[]): Promise<SmtVerdict> {
    const verdict = await this.solver.check(assertions.map(this.#witnesses.of), this.#settings.seconds);
    if (verdict.status !== 'sat' || !this.script.incomplete) return verdict;
    return { status: 'unknown', cause: 'incomplete', reason: 'A command was refused for what is not supported.' };
  }

  async #interpolants(given: readonly Partition[]): Promise<string> {
    const { core } = this.#after('unsat');
    const partitions = given.map(({ statements, children }) => ({
      statements: statements.map(this.#witnesses.of),
      children,
    }));
    const placed = new Set(partitions.flatMap(({ statements }) => statements));
    const background = [...core].filter((statement) => !placed.has(statement));
    const result = await this.solver.interpolate(partitions, { background, core }, this.#settings.seconds);
    if ('reason' in result) throw new Refusal(result.reason);
    return `(${result.map((each) => this.script.write(each)).join('\n ')})`;
  }

  async #interpolant(name: string, negatedGoal: Statement): Promise<string> {
    const left = this.script.assertions.map(this.#witnesses.of);
    const right = [this.#witnesses.of({ ...negatedGoal, role: 'negated_conjecture' })];
    const partitions = [
      { statements: left, children: [] },
      { statements: right, children: [0] },
    ];
    const result = await this.solver.interpolate(partitions, {}, this.#settings.seconds);
    return 'reason' in result ? 'fail' : `(define-fun ${name} () Bool ${this.script.write(result[0])})`;
  }

  #evaluate(reply: Extract<SmtRequest, { kind: 'evaluate' }>['reply']): string {
    const { model } = this.#after('sat');
    if (!model) throw new Refusal('The assertions are satisfiable, but no finite model was found.');
    return reply(model, this.solver.checkpoint(this.#settings.seconds));
  }

  #info(keyword: string): string {
    if (keyword === ':name') return '(:name "craigtab")';
    if (keyword === ':version' && this.version) return `(:version ${stringReply(this.version)})`;
    if (keyword === ':error-behavior') return '(:error-behavior continued-execution)';
    if (keyword === ':reason-unknown') return `(:reason-unknown ${this.#after('unknown').cause})`;
    return 'unsupported';
  }
}

/** A command that cannot be answered in the present state. */
class Refusal extends Error {}
