import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import {
  and,
  atom,
  compound,
  equals,
  forall,
  functionSymbol,
  iff,
  implies,
  not,
  or,
  predicateSymbol,
  Source,
  variable,
} from '@craigtab/syntax';
import { conformance } from '@craigtab/tableau/conformance';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePie, writePieFormula } from '../src/index.ts';
import { prolog } from '../src/node/index.ts';
import { readTerms } from '../src/terms/read-terms.ts';
import { ODD_NAMES } from './samples.ts';

/** Has SWI-Prolog read each term, and write it again. */
function throughSwi(input, write) {
  const setUp =
    "op(1160, xfx, <->), op(1050, xfy, <-), op(550, fy, ~), set_stream(user_output, encoding(utf8)), prompt(_, '')";
  const goal = `${setUp}, repeat, read(T), (T == end_of_file -> ! ; ${write}, writeln(' .'), fail)`;
  return execFileSync('swipl', ['-g', goal, '-t', 'halt'], { input, encoding: 'utf8', timeout: 500_000 });
}

test.each(['write_term(T, [quoted(true)])', 'write_canonical(T)'])(
  'formulas survive SWI-Prolog and its %s',
  (write) => {
    const y = variable('y');
    // SWI-Prolog keeps '.'/2 for its dicts, and writes '|'/2 as the disjunction that it is to us.
    const formulas = ODD_NAMES.filter((name) => name !== '.' && name !== '|').map((name) => {
      const term = compound(functionSymbol(name, 2), [compound(functionSymbol(name, 0)), y]);
      const atoms = [[], [term], [y, term]].map((args) => atom(predicateSymbol(name, args.length), args));
      return forall([y], iff(implies(not(not(atoms[0])), or(atoms)), and([not(equals(term, y)), not(and(atoms))])));
    });
    const { statements } = parsePie(throughSwi(formulas.map(writePieFormula).join('\n'), write));
    expect(statements.map(({ formula }) => writePieFormula(formula))).toEqual(formulas.map(writePieFormula));
  },
);

test('operators group as they do in SWI-Prolog', () => {
  const operator = fc.constantFrom(',', ';', '->', '<-', '+', '-', '*', '^');
  const operand = fc
    .tuple(fc.constantFrom('', '', '~ ', '- '), fc.constantFrom('a', 'f(b, c -> d)', '[e, f | g]', '(h ; i)'))
    .map((parts) => parts.join(''));
  const chain = fc
    .tuple(operand, fc.array(fc.tuple(operator, operand), { maxLength: 6 }))
    .map((parts) => `${parts.flat(2).join(' ')} .`);
  // SWI-Prolog refuses a prefix operator below a tighter infix one.
  const text = fc
    .sample(chain, { seed: 1, numRuns: 400 })
    .filter((each) => !/[-+*^] ~/.test(each))
    .join('\n');
  const shape = ({ name, args }) => [name, ...args.map(shape)];
  const read = (terms) => readTerms(new Source(terms)).map(shape);
  expect(read(text)).toEqual(read(throughSwi(text, 'write_canonical(T)')));
});

describe('the example prover conforms', () => {
  const command = ['swipl', fileURLToPath(new URL('../../../examples/prolog/prover.pl', import.meta.url))];
  for (const { name, run } of conformance(prolog({ command }))) test(name, run);
});
