/** Formulas, matrices and tableaux as Prolog terms, each with its full stop. Matrices and tableaux need no operator declaration. */
import {
  complement,
  type Expression,
  type Formula,
  fold,
  freeVariables,
  INDIVIDUAL,
  InputError,
  LIMITS,
  LimitError,
  or,
  partsOf,
  symbolsOf,
  type Variable,
} from '@craigtab/syntax';
import { type Clause, type SidedTableau, tableauxBelow } from '@craigtab/tableau';
import { isReserved, nameOf, PLAIN_ATOM } from './names.ts';

const INFIXES = { and: ', ', or: ' ; ', implies: ' -> ', iff: ' <-> ' };
const SIDES = { left: 'a', right: 'b' };

/** Concatenation only links strings, so a text that would be too long is refused before it takes any memory. */
function enclosed(open: string, parts: readonly string[], separator: string, close: string): string {
  let text = open;
  for (const [at, part] of parts.entries()) {
    if (text.length + part.length > LIMITS.outputLength)
      throw new LimitError('The Prolog text would be too long.', 'size');
    text += at > 0 ? separator + part : part;
  }
  return text + close;
}

function writer(nameOfVariable: (variable: Variable) => string, negation = '~'): (expression: Expression) => string {
  const memo = new Map<Expression, string>();
  const write = (node: Expression, parts: string[]): string => {
    switch (node.kind) {
      case 'variable':
        return nameOfVariable(node);
      case 'compound':
      case 'atom': {
        if (node.symbol.origin === 'equality') return enclosed('(', parts, ' = ', ')');
        if (node.symbol.interpreted)
          throw new InputError('Arithmetic and arrays cannot be written as Prolog. Choose another format.');
        const text = parts.length > 0 ? enclosed(`${nameOf(node.symbol)}(`, parts, ', ', ')') : nameOf(node.symbol);
        return node.kind === 'atom' && isReserved(node.symbol) ? `'${PLAIN_ATOM}'(${text})` : text;
      }
      case 'not': {
        const { operand } = node;
        const isEnclosed = operand.kind === 'atom' && operand.symbol.origin === 'equality';
        return isEnclosed ? negation + parts[0] : `${negation}(${parts[0]})`;
      }
      case 'forall':
      case 'exists': {
        const names = node.variables.map(nameOfVariable).join(', ');
        return `${node.kind === 'forall' ? 'all' : 'ex'}(${node.variables.length > 1 ? `[${names}]` : names}, ${parts[0]})`;
      }
      default:
        return parts.length > 0 ? enclosed('(', parts, INFIXES[node.kind], ')') : String(node.kind === 'and');
    }
  };
  return (expression) => fold(expression, partsOf, write, memo);
}

/** A formula in PIE's syntax. That has no sorts, so a formula with sorted variables is an `InputError`. */
export function writePieFormula(formula: Formula): string {
  const taken = new Set([...symbolsOf([formula])].map(({ name }) => name));
  const names = new Map<Variable, string>();
  const nameOfVariable = (variable: Variable): string => {
    if (variable.sort !== INDIVIDUAL)
      throw new InputError(`PIE's formulas have no sorts, but a variable has the sort ${variable.sort}.`);
    let name = names.get(variable);
    if (name) return name;
    name = /^[a-z]\d*$/i.test(variable.name) ? variable.name.toLowerCase() : 'x';
    for (let number = names.size; taken.has(name); number++) name = `x${number}`;
    names.set(variable, name);
    taken.add(name);
    return name;
  };
  return `${writer(nameOfVariable)(formula)}.`;
}

/** Clauses as a list of lists of literals. For `leancop` they are complemented, which gives its disjunctive form. */
export function writeMatrix(clauses: readonly Clause[], dialect: 'pie' | 'leancop' = 'pie'): string {
  const rows = clauses.map(({ literals }, row) => {
    // The matrix is one term, so each clause needs names of its own.
    const variables = freeVariables(or(literals));
    const write = writer((variable) => `X${row + 1}_${variables.indexOf(variable) + 1}`, dialect === 'pie' ? '~' : '-');
    return enclosed(
      '[',
      literals.map((literal) => write(dialect === 'pie' ? literal : complement(literal))),
      ', ',
      ']',
    );
  });
  return enclosed('[', rows, ',\n ', '].');
}

/** A tableau as PIE has them. Shared parts are written out wherever they hang; one too large for that is a `LimitError`. */
export function writePieTableau(root: SidedTableau): string {
  const names = new Map<Variable, string>();
  const write = writer(
    (variable) => names.get(variable) ?? (names.set(variable, `X${names.size}`).get(variable) as string),
  );
  const text = fold<SidedTableau, string>(root, tableauxBelow, ({ side, children }, lists) => {
    let next = 0;
    const nodes = children.map(({ literal, below, target = side }) => {
      const label = `${write(literal)}, ${SIDES[side]}`;
      return `tab(${label}, ${below ? lists[next++] : `[closed(${label}, ${SIDES[target]})]`})`;
    });
    return enclosed('[', nodes, ', ', ']');
  });
  return `${text}.`;
}
