import type { Logic, Partition } from './logic.ts';
import type { Request, Script } from './script.ts';
import { errorReply, Settings, stringReply } from './settings.ts';
import type { Solver, Verdict } from './solver.ts';

/** Answers the requests of a script. */
export class Session<L extends Logic> {
  #settings = new Settings();
  /** What the last `check-sat` found. It holds until the assertions change. */
  #verdict: Verdict<L> | undefined;
  #query: Extract<Request<L>, { kind: 'check-sat' }> | undefined;
  #checks = 0;
  readonly #forSolver = (statement: L['statement']): L['statement'] => this.script.forSolver(statement);

  constructor(
    readonly script: Script<L>,
    readonly solver: Solver<L>,
    readonly version?: string,
  ) {}

  /** The reply, if there is one to print. */
  async answer(request: Request<L>): Promise<string | undefined> {
    try {
      // A client that waits for `success` also waits for that of the `reset` which turns it off.
      const printed = request.kind === 'reset' && this.#settings.printSuccess;
      return (await this.#reply(request)) ?? (printed || this.#settings.printSuccess ? 'success' : undefined);
    } catch (error) {
      if (!(this.script.isLimit(error) || error instanceof Refusal)) throw error;
      return errorReply(error.message);
    }
  }

  async #reply(request: Request<L>): Promise<string | undefined> {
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
        this.#query = request;
        this.#verdict = await this.#check([...this.script.assertions, ...request.assumptions]);
        return this.#verdict.status;
      case 'get-interpolants': {
        // Today's Z3 takes two names for formulas, and needs no check-sat.
        if (request.reply === 'tagged' && !this.#verdict && request.partitions.length === 2)
          return (await this.#interpolants(request.partitions))[0];
        const all = (await this.#interpolants(request.partitions, this.#after('unsat').core)).join('\n ');
        return { list: `(${all})`, tagged: `(interpolants\n ${all})`, one: all }[request.reply];
      }
      case 'interpolate':
        return (await this.#interpolants(request.partitions))[0];
      case 'get-interpolant':
        return this.#interpolant(request.name, request.negatedGoal);
      case 'get-unsat-core': {
        const { core } = this.#after('unsat');
        const used = this.script.assertions.filter((each) => each.name && core.has(this.#forSolver(each)));
        return `(${used.map(({ name }) => this.script.write(name)).join(' ')})`;
      }
      case 'get-unsat-assumptions': {
        const { core } = this.#after('unsat');
        const used = this.#query?.assumptions.flatMap((each, at) =>
          core.has(this.#forSolver(each)) ? this.#query?.written(at) : [],
        );
        return `(${used?.join(' ')})`;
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

  #after<Status extends Verdict<L>['status']>(status: Status): Extract<Verdict<L>, { status: Status }> {
    const verdict = this.#verdict;
    if (verdict?.status === status) return verdict as Extract<Verdict<L>, { status: Status }>;
    const found = verdict ? `it was ${verdict.status}` : 'there has been none for these assertions';
    throw new Refusal(
      `Expected a check-sat with the reply ${status} first, but ${found}.${verdict && 'reason' in verdict ? ` ${verdict.reason}` : ''}`,
    );
  }

  async #check(assertions: readonly L['statement'][]): Promise<Verdict<L>> {
    this.#checks++;
    const verdict = await this.solver.check(assertions.map(this.#forSolver), this.#settings.seconds);
    if (verdict.status !== 'sat' || !this.script.incomplete) return verdict;
    return { status: 'unknown', cause: 'incomplete', reason: 'An earlier command was not understood.' };
  }

  async #interpolants(given: readonly Partition<L>[], core?: ReadonlySet<L['statement']>): Promise<string[]> {
    const partitions = given.map(({ statements, children }) => ({
      statements: statements.map(this.#forSolver),
      children,
    }));
    const placed = new Set(partitions.flatMap(({ statements }) => statements));
    const background = [...(core ?? [])].filter((statement) => !placed.has(statement));
    const result = await this.solver.interpolate(
      partitions,
      { background, core, ...this.#settings.strength },
      this.#settings.seconds,
    );
    if ('reason' in result) throw new Refusal(result.reason);
    for (const fault of result.flatMap((each) => this.script.faultIn(each) ?? [])) throw new Refusal(fault);
    return result.map((each) => this.script.write(each));
  }

  async #interpolant(name: string, negatedGoal: L['statement']): Promise<string> {
    const left = this.script.assertions.map(this.#forSolver);
    const right = [this.#forSolver(negatedGoal)];
    const partitions = [
      { statements: left, children: [] },
      { statements: right, children: [0] },
    ];
    const result = await this.solver.interpolate(partitions, this.#settings.strength, this.#settings.seconds);
    return 'reason' in result || this.script.faultIn(result[0])
      ? 'fail'
      : `(define-fun ${name} () Bool ${this.script.write(result[0])})`;
  }

  #evaluate(reply: Extract<Request<L>, { kind: 'evaluate' }>['reply']): string {
    const { model } = this.#after('sat');
    if (!model) throw new Refusal('The assertions are satisfiable, but no finite model was found.');
    return reply(model, this.solver.checkpoint(this.#settings.seconds));
  }

  #info(keyword: string): string {
    if (keyword === ':name') return '(:name "craigtab")';
    if (keyword === ':version') return `(:version ${stringReply(this.version ?? 'unknown')})`;
    if (keyword === ':authors') return '(:authors "The craigtab contributors")';
    if (keyword === ':assertion-stack-levels') return `(:assertion-stack-levels ${this.script.levels})`;
    if (keyword === ':all-statistics') return `(:all-statistics (:checks ${this.#checks}))`;
    if (keyword === ':error-behavior') return '(:error-behavior continued-execution)';
    if (keyword === ':reason-unknown') return `(:reason-unknown ${this.#after('unknown').cause})`;
    return 'unsupported';
  }
}

/** A command that cannot be answered in the present state. */
class Refusal extends Error {}
