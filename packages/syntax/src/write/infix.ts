/** The writer of the formats that put connectives between their operands. */
import type { Atom, Connective, Expression, Formula, Quantified } from '../logic/formula.ts';
import type { Functor } from '../logic/functor.ts';
import type { Compound, Term, Variable } from '../logic/term.ts';
import { fold, partsOf } from '../logic/traverse.ts';
import { checkLength, render, separated } from './render.ts';

/** How a format spells things, for given symbols and variables. */
export interface Notation {
  readonly signs: Record<Connective['kind'] | 'not' | 'true' | 'false' | 'equal' | 'unequal' | 'comma', string>;
  /** Whether `&` and `|` bind more tightly than arrows, and a quantifier reaches as far as it can. */
  readonly hasPrecedence: boolean;
  symbol(symbol: Functor): string;
  variable(variable: Variable): string;
  /** A term or an atom of a theory, as texts and its arguments. */
  arithmetic(application: Atom | Compound): readonly (string | Term)[];
  /** What stands before the body. */
  quantifier(formula: Quantified): string;
}

/** A part to write, and whether more of the formula follows it before the next closing parenthesis. */
interface Place {
  readonly part: Expression;
  readonly followed: boolean;
}
type Piece = string | Place;

const last = (part: Expression): Place => ({ part, followed: false });
const enclosed = (part: Expression): Piece[] => ['(', last(part), ')'];
const isJoined = (formula: Formula): boolean => 'operands' in formula && formula.operands.length > 0;
const isArrow = ({ kind }: Formula): boolean => kind === 'implies' || kind === 'iff';
const isEquation = (formula: Formula): boolean => formula.kind === 'atom' && formula.symbol.origin === 'equality';

export function writeInfix(root: Expression, notation: Notation): string {
  checkLength(treeSize(root));
  const { signs, hasPrecedence } = notation;

  const operand = (part: Formula, followed: boolean): Piece[] =>
    isJoined(part) ? enclosed(part) : [{ part, followed }];

  const joined = (formula: Connective, followed: boolean): Piece[] => {
    const { kind, operands } = formula;
    if (operands.length === 0) return [kind === 'and' ? signs.true : signs.false];
    return operands.flatMap((part, at) => {
      const place = { part, followed: followed || at < operands.length - 1 };
      const binds = hasPrecedence && isArrow(formula) && !isArrow(part);
      return [at > 0 ? signs[kind] : '', ...(binds ? [place] : operand(part, place.followed))];
    });
  };

  return render(last(root), ({ part, followed }): readonly Piece[] => {
    switch (part.kind) {
      case 'variable':
        return [notation.variable(part)];
      case 'compound':
      case 'atom': {
        if (part.symbol.origin === 'equality') return separated(part.args.map(last), signs.equal);
        if (part.symbol.interpreted)
          return notation.arithmetic(part).map((piece) => (typeof piece === 'string' ? piece : last(piece)));
        const name = notation.symbol(part.symbol);
        return part.args.length === 0 ? [name] : [name, '(', ...separated(part.args.map(last), signs.comma), ')'];
      }
      case 'not': {
        const inner = part.operand;
        if (isEquation(inner)) return separated(partsOf(inner).map(last), signs.unequal);
        return [
          signs.not,
          ...((inner.kind === 'not' && isEquation(inner.operand)) ||
          (hasPrecedence && inner.kind === 'atom' && inner.symbol.interpreted)
            ? enclosed(inner)
            : operand(inner, followed)),
        ];
      }
      case 'forall':
      case 'exists':
        return followed && hasPrecedence ? enclosed(part) : [notation.quantifier(part), ...operand(part.body, false)];
      default:
        return joined(part, followed);
    }
  });
}

/** The number of connectives and symbols in an expression when it is written as a tree. */
function treeSize(root: Expression): number {
  return fold<Expression, number>(
    root,
    (node) => (node.kind === 'compound' ? [] : partsOf(node)),
    (node, sizes) => (node.kind === 'compound' ? node.size : sizes.reduce((sum, size) => sum + size, 1)),
  );
}
