/**
 * The formulas of the typed notation. From tightest to loosest the connectives are `~`, `&`, `|`, `->` and `<->`;
 * the last two group to the right. A quantifier with a dot reaches as far as it can, and one without binds like `~`.
 */
import { connective, FALSE, type Formula, iff, implies, not, TRUE } from '../logic/formula.ts';
import { freeVariables } from '../logic/substitution.ts';
import { type Recursion, recurse } from '../logic/traverse.ts';
import type { Scanner } from '../read/scanner.ts';
import { TextAtomReader } from './atom-reader.ts';
import { readBinders, takeEnclosedQuantifier } from './binders.ts';

const PRECEDENCE: Record<string, number> = { '<->': 1, xor: 1, '->': 2, '<-': 2, '|': 3, '&': 4 };
const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Reads one formula. */
export class TextFormulaReader extends TextAtomReader {
  readonly #free: Parameters<typeof freeVariables>[1] = new Map();
  /** The formula last read, if an arrow outside all brackets joins it, and where that arrow stands. */
  #arrow: { formula: Formula; offset: number } | undefined;

  read(): Formula {
    return recurse(this.#formula(1, 0));
  }

  *#formula(loosest: number, depth: number): Recursion<Formula> {
    const { scanner } = this;
    scanner.checkNesting(depth);
    let formula = yield this.#unit(depth);
    for (let level = precedence(scanner); level >= loosest; level = precedence(scanner)) {
      const { text: sign, start } = scanner.next();
      if (sign === '&' || sign === '|') {
        const operands = [formula];
        do operands.push(yield this.#formula(level + 1, depth));
        while (scanner.take(sign));
        formula = connective(sign === '&' ? 'and' : 'or', operands);
        continue;
      }
      const right = yield this.#formula(level, depth + 1);
      if (sign === '<-') formula = implies(right, formula);
      else if (sign === 'xor') formula = not(iff(formula, right));
      else formula = sign === '->' ? implies(formula, right) : iff(formula, right);
      this.#arrow = { formula, offset: start };
    }
    return formula;
  }

  *#unit(depth: number): Recursion<Formula> {
    const { scanner } = this;
    scanner.checkNesting(depth);
    const { kind, text: sign, start } = scanner.token;
    const { signature, termParentheses } = this.context;
    if (kind !== 'sign' || (termParentheses && (sign === '-' || termParentheses.has(start)))) return this.atomic();
    if (scanner.take('true')) return TRUE;
    if (scanner.take('false')) return FALSE;
    if (scanner.take('~')) return not(yield this.#unit(depth + 1));
    const enclosed = takeEnclosedQuantifier(scanner, signature);
    if (enclosed) {
      this.scope.enter(enclosed.variables);
      return this.scope.quantify(enclosed.kind, enclosed.variables, yield this.#unit(depth + 1), start);
    }
    if (sign in CLOSING) {
      scanner.next();
      const inner = yield this.#formula(1, depth + 1);
      scanner.expect(CLOSING[sign], `a connective or "${CLOSING[sign]}"`);
      this.#arrow = undefined;
      return inner;
    }
    if (sign !== 'forall' && sign !== 'exists') throw scanner.expected('a formula');
    scanner.next();
    const variables = readBinders(scanner, signature);
    this.scope.enter(variables);
    const wide = scanner.take('.') || scanner.take(':') || scanner.take(',');
    const body = yield wide ? this.#formula(1, depth + 1) : this.#unit(depth + 1);
    if (this.#arrow?.formula === body && 'operands' in body && body.size < 1000) {
      const later = freeVariables(body.operands[1], this.#free);
      if (!variables.some((each) => later.includes(each))) {
        const advice = 'Put the quantified formula in parentheses to end it sooner.';
        scanner.warn(
          `"${sign} ${variables[0].name}." is read as reaching past this arrow. ${advice}`,
          this.#arrow.offset,
        );
      }
    }
    return this.scope.quantify(sign, variables, body, start);
  }
}

function precedence({ token }: Scanner): number {
  return token.kind === 'sign' ? (PRECEDENCE[token.text] ?? 0) : 0;
}
