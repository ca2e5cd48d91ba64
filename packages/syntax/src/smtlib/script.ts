/** An SMT-LIB 2.6 script: its declarations and its stack of assertions. */

import type { Script } from '@craigtab/smt-session';
import { type Checkpoint, InputError, LimitError, type Location } from '../errors.ts';
import type { Formula } from '../logic/formula.ts';
import { INTEGER, REAL } from '../logic/numeric-signature.ts';
import type { Model } from '../model.ts';
import { didYouMean } from '../nearest.ts';
import type { Statement } from '../problem.ts';
import { attributesOf } from './attributes.ts';
import { Declarations } from './declarations.ts';
import { DECLARING, numeralIn } from './declare.ts';
import { type Assertion, readInterpolant, readInterpolants } from './dialects.ts';
import { SExpressionReader } from './s-expression-reader.ts';
import { expected, itemsIn, nameIn, type SExpression, SmtError, writeSExpression } from './s-expressions.ts';
import type { FirstOrder, SmtRequest } from './session-types.ts';
import { SmtTermReader } from './term-reader.ts';
import { logicFault, missingTheory } from './theories.ts';
import { Witnesses } from './witnesses.ts';
import { writeExpression } from './write-expression.ts';
import { writeModel, writeValue } from './write-model.ts';

/** What `pop` restores. `count` levels were pushed at once. */
interface Level {
  readonly count: number;
  readonly declarations: number;
  readonly assertions: number;
  readonly refused: boolean;
}

const UNSUPPORTED = /^(get-(assignment|proof|interpolant-next)|define-funs?-rec)$/;
/** Refusing one of these leaves the assertions as they were meant. */
const HARMLESS = /^(get-.*|set-(option|info)|check-sat.*|echo|exit)$/;
const COMMON = ['assert', 'check-sat', 'get-interpolants', 'push', 'pop', 'set-logic', 'set-option', 'exit'];

/** Reads a script as it arrives. It carries out what needs no prover, and hands on the rest as requests. */
export class SmtScript implements Script<FirstOrder> {
  /** The logic that the script has set. */
  logic: string | undefined;
  /** Where the last command stood. */
  location: Location | undefined;
  readonly #witnesses = new Witnesses();
  readonly forSolver = this.#witnesses.of;
  readonly #input: SExpressionReader;
  readonly #declarations = new Declarations();
  readonly #terms: SmtTermReader;
  readonly #file: string;
  #assertions: Assertion[] = [];
  #levels: Level[] = [];
  #globalDeclarations = false;
  /** Whether a refused command would still be in force: one that `pop` takes back, and a global declaration. */
  #refused = { local: false, global: false };

  constructor(options: { readonly file?: string; readonly checkpoint?: Checkpoint } = {}) {
    this.#file = options.file ?? 'input';
    this.#input = new SExpressionReader(options.checkpoint);
    this.#terms = new SmtTermReader(this.#declarations, options.checkpoint);
  }

  /** The assertions in force. One without `:named` has an empty name. */
  get assertions(): Statement[] {
    return this.#assertions.map(({ statement }) => statement);
  }

  get levels(): number {
    return this.#levels.reduce((sum, { count }) => sum + count, 0);
  }

  get incomplete(): boolean {
    return this.#refused.local || this.#refused.global;
  }

  /** Adds the next piece of the script's text; `undefined` ends it. */
  add(text: string | undefined): void {
    if (text === undefined) this.#input.end();
    else this.#input.add(text);
  }

  /** Carries out the next command, if all of it has arrived. A faulty one changes nothing. */
  next(): SmtRequest | undefined {
    const { mark } = this.#declarations;
    let command: SExpression | undefined;
    try {
      command = this.#input.next();
      this.location = command && { file: this.#file, line: command.line, column: command.column };
      const request = command && this.#run(command);
      if (request?.kind === 'unsupported') this.#refuse(command);
      return request;
    } catch (error) {
      if (!(error instanceof SmtError)) throw error;
      this.#declarations.restore(mark);
      this.#refuse(command, error.unsupported);
      return { kind: 'error', error: new InputError(error.message, { ...error.place, file: this.#file }) };
    }
  }

  /** Spells a formula or a name as this script does. No variable hides a declared name. */
  write(item: Formula | string): string {
    return typeof item === 'string'
      ? this.#declarations.symbol({ name: item })
      : writeExpression(item, this.#declarations);
  }

  /** A client that has set a logic of numbers without quantifiers may be unable to read one. Arrays need them. */
  faultIn({ ground }: Formula): string | undefined {
    if (ground || !/^QF_(UF)?([LN]I?[IR]A|[IR]DL)$/.test(this.logic ?? '')) return undefined;
    return `The interpolant has a quantifier, which the logic ${this.logic} does not allow. Set a logic without QF_.`;
  }

  isLimit(error: unknown): error is Error {
    return error instanceof LimitError;
  }

  /** A mistaken command is as if not given, but one that is not understood may be what rules a model out. */
  #refuse(command: SExpression | undefined, isUnsupported = true): void {
    const name = command?.items[0]?.text ?? '';
    const isKnown = DECLARING.has(name) || /^(assert|push|pop|set-logic)$/.test(name);
    if (!name || HARMLESS.test(name) || (isKnown && !isUnsupported)) return;
    this.#refused[this.#globalDeclarations && /^de(clare|fine)-/.test(name) ? 'global' : 'local'] = true;
  }

  #run(command: SExpression): SmtRequest {
    const [head, first, second] = itemsIn(command, '"(" to start a command');
    if (head?.kind !== 'symbol') throw expected('the name of a command', head ?? command);
    const name = head.text;
    const only = (form: string): SExpression => itemsIn(command, `(${name} ${form})`, 2)[1];
    const keyword = (): string => {
      if (first?.kind !== 'keyword') throw expected(`a keyword after ${name}`, first ?? command);
      return first.text;
    };
    const declare = DECLARING.get(name);
    if (declare) {
      declare(command, this.#terms);
      return { kind: 'noted' };
    }
    switch (name) {
      case 'assert':
        return this.#assert(only('term'));
      case 'push':
      case 'pop':
        return this.#move(name, first ? numeralIn(only('numeral')) : 1, command);
      case 'reset':
      case 'reset-assertions':
        return this.#reset(name);
      case 'set-logic':
        return this.#setLogic(only('logic'));
      case 'set-info':
        keyword();
        return { kind: 'noted' };
      case 'set-option': {
        const [option, value] = [keyword(), second ? writeSExpression(second) : 'true'];
        if (option === ':global-declarations') this.#globalDeclarations = value === 'true' || value === '1';
        return { kind: name, option, value };
      }
      case 'get-option':
      case 'get-info':
        return { kind: name, keyword: keyword() };
      case 'check-sat':
      case 'check-sat-assuming': {
        const terms = first || name !== 'check-sat' ? itemsIn(only('(term …)'), 'a list of assumptions') : [];
        const assumptions = terms.map((term) => this.#statement(term, ''));
        return { kind: 'check-sat', assumptions, written: (at) => writeSExpression(terms[at]) };
      }
      case 'get-interpolants':
      case 'get-interpolant':
        return (name === 'get-interpolant' ? readInterpolant : readInterpolants)(command, {
          assertions: this.#assertions,
          declarations: this.#declarations,
          statement: (...given) => this.#statement(...given),
        });
      case 'get-value':
        return this.#getValue(itemsIn(only('(term …)'), 'a list of terms'));
      case 'get-model':
        return {
          kind: 'evaluate',
          reply: (model) => writeModel(model, this.#declarations.symbols(), this.#declarations),
        };
      case 'get-assertions':
        return { kind: 'reply', text: `(${this.#assertions.map(({ term }) => writeSExpression(term)).join('\n ')})` };
      case 'echo':
        if (only('string').kind !== 'string') throw expected('a string', first);
        return { kind: 'reply', text: writeSExpression(first) };
      case 'exit':
      case 'get-unsat-core':
      case 'get-unsat-assumptions':
        return { kind: name };
      default:
        if (UNSUPPORTED.test(name)) return { kind: 'unsupported' };
        if (name.startsWith('declare-datatype')) throw missingTheory(head) ?? expected('a command', head);
        throw new SmtError(`There is no command ${name}.${didYouMean(name, [...COMMON, ...DECLARING.keys()])}`, head);
    }
  }

  #statement(term: SExpression, name: string, sign = (formula: Formula): Formula => formula): Statement {
    const formula = this.#terms.choices.close(sign(this.#terms.readFormula(term)));
    const location = { file: this.#file, line: term.line, column: term.column };
    const { triggers } = this.#terms;
    return { name, role: 'axiom', formula, location, ...(triggers.size > 0 && { triggers: [...triggers] }) };
  }

  #getValue(terms: readonly SExpression[]): SmtRequest {
    const values = terms.map((term) => this.#terms.read(term));
    const pairs = (model: Model, checkpoint?: Checkpoint): string[] =>
      terms.map((term, at) => `(${writeSExpression(term)} ${writeValue(model, values[at], this.#terms, checkpoint)})`);
    return { kind: 'evaluate', reply: (model, checkpoint) => `(${pairs(model, checkpoint).join(' ')})` };
  }

  #assert(term: SExpression): SmtRequest {
    this.#assertions.push({ statement: this.#statement(term, attributesOf(term, ':named')[0]?.text ?? ''), term });
    return { kind: 'changed' };
  }

  #setLogic(logic: SExpression): SmtRequest {
    nameIn(logic, 'a logic');
    const fault = logicFault(logic);
    if (fault) throw fault;
    if (this.logic) throw new SmtError(`The logic is already ${this.logic}.`, logic);
    this.logic = logic.text;
    this.#terms.wholeSort = /[LN]RA|RDL/.test(logic.text) ? REAL : INTEGER;
    return { kind: 'noted' };
  }

  #move(direction: 'push' | 'pop', count: number, command: SExpression): SmtRequest {
    if (direction === 'push') {
      this.#levels.push({
        count,
        declarations: this.#declarations.mark,
        assertions: this.#assertions.length,
        refused: this.#refused.local,
      });
      return { kind: 'changed' };
    }
    let [left, depth] = [count, this.#levels.length];
    while (left > 0 && depth > 0) left -= this.#levels[--depth].count;
    if (left > 0)
      throw new SmtError(`Expected to pop no more than the ${count - left} levels that are pushed.`, command);
    const [level] = this.#levels.splice(depth);
    if (level) this.#restore(level);
    if (left < 0) this.#levels.push({ ...level, count: -left });
    return { kind: 'changed' };
  }

  #restore(level: Level): void {
    if (!this.#globalDeclarations) this.#declarations.restore(level.declarations);
    for (const { statement } of this.#assertions.splice(level.assertions)) this.#witnesses.release(statement);
    this.#refused.local = level.refused;
  }

  #reset(name: 'reset' | 'reset-assertions'): SmtRequest {
    if (name === 'reset') [this.logic, this.#globalDeclarations, this.#refused.global] = [undefined, false, false];
    if (name === 'reset') this.#terms.wholeSort = INTEGER;
    this.#levels = [];
    this.#restore({ count: 0, declarations: 0, assertions: 0, refused: false });
    return { kind: name === 'reset' ? name : 'changed' };
  }
}
