// Seeded random scripts of linear arithmetic, and an evaluator for them that shares no code with craigtab.
import { entailmentOf, parseProblem, writeFormula } from '@craigtab/syntax';
import { checkCertificate, interpolate } from '../src/index.ts';
import { drawing } from './drawing.ts';

/** The script has a left and a right assertion, each with variables of its own and with some that both have. */
function randomScript(seed) {
  const below = drawing(seed);
  const pick = (items) => items[below(items.length)];
  const logic = ['Int', 'Real', 'Int', 'Mixed'][seed % 4];
  const [hasFunction, hasDivision, largest] = [below(3) === 0, logic !== 'Real' && below(2), pick([1, 2, 3, 6])];
  const sorts = Object.fromEntries(
    ['a', 'b', 's', 't', 'u', 'v'].map((name) => [name, logic === 'Mixed' ? pick(['Int', 'Real']) : logic]),
  );
  const functionSort = logic === 'Real' ? 'Real' : 'Int';
  const number = (size) => {
    const value = below(2 * size + 1) - size;
    return value < 0 ? `(- ${-value})` : String(value);
  };
  const integer = (names, depth) => (logic === 'Mixed' ? `(to_int (+ 0.0 ${term(names, depth)}))` : term(names, depth));
  const term = (names, depth) => {
    const choice = depth === 0 ? below(2) : below(10);
    if (choice === 0) return pick(names);
    if (choice === 1) return `(* ${number(largest)} ${pick(names)})`;
    if (choice < 4 && hasFunction) return `(f ${integer(names, depth - 1)})`;
    if (choice === 4 && hasDivision)
      return `(${pick(['div', 'mod'])} ${integer(names, depth - 1)} ${pick(['2', '3', '(- 2)'])})`;
    if (choice === 5 && below(3) === 0)
      return below(2) ? `(abs ${term(names, 0)})` : `(ite ${comparison(names, 0)} ${term(names, 0)} ${number(3)})`;
    return `(${pick(['+', '-'])} ${term(names, depth - 1)} ${below(2) ? number(3) : term(names, 0)})`;
  };
  const comparison = (names, depth) =>
    `(${pick(['<', '<=', '>=', '>', '=', '=', '=', 'distinct'])} ${term(names, depth)} ${term(names, below(depth + 1))})`;
  const side = (names) =>
    `(and ${Array.from({ length: 2 + below(4) }, () => (below(4) ? comparison(names, 2) : `(or ${comparison(names, 1)} ${comparison(names, 1)})`)).join(' ')})`;
  const shared = ['s', 't'].slice(0, 1 + below(2));
  const declarations = `${Object.entries(sorts)
    .map(([name, sort]) => `(declare-const ${name} ${sort})`)
    .join('')}(declare-fun f (${functionSort}) ${functionSort})`;
  return {
    declarations,
    logic,
    left: side([...shared, ...['a', 'b'].slice(below(2))]),
    right: side([...shared, ...['u', 'v'].slice(below(2))]),
  };
}

/** Solves the script of a seed, and confirms its certificate. The interpolant comes as SMT-LIB. */
export async function solveRandomScript(seed) {
  const script = randomScript(seed);
  const { declarations, left, right } = script;
  const entailment = entailmentOf(
    parseProblem(
      `${declarations}(assert (! ${left} :named A))(assert (! ${right} :named B))(check-sat)(get-interpolants A B)`,
    ),
  );
  const warnings = [];
  const result = await interpolate(entailment, { steps: 100, onWarning: ({ message }) => warnings.push(message) });
  const confirmed =
    result.status === 'proved' &&
    (await checkCertificate(entailment, JSON.parse(JSON.stringify(result.toCertificate()))));
  if (warnings.length > 0 || confirmed.status === 'invalid')
    throw new Error(`Seed ${seed}: ${warnings} ${confirmed.reason}`);
  return { ...script, result, interpolant: result.interpolant && writeFormula(result.interpolant, 'smtlib') };
}

/** What z3 must call unsatisfiable, or satisfiable, if the answer is right. */
export function queriesFor({ declarations, left, right, interpolant, result }) {
  const query = (...formulas) =>
    `(push)${declarations}${formulas.map((each) => `(assert ${each})`).join('')}(check-sat)(pop)`;
  if (interpolant)
    return [
      ['unsat', query(left, `(not ${interpolant})`)],
      ['unsat', query(interpolant, right)],
    ];
  return result.status === 'disproved' ? [['sat', query(left, right)]] : [];
}

const euclid = (a, b) => Math.sign(b) * Math.floor(a / Math.abs(b));
const OPERATIONS = {
  and: (...all) => all.every(Boolean),
  or: (...all) => all.some(Boolean),
  not: (a) => !a,
  '=>': (a, b) => !a || b,
  ite: (a, b, c) => (a ? b : c),
  '=': (a, b) => a === b,
  distinct: (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (...all) => all.reduce((a, b) => a + b),
  '-': (a, b) => (b === undefined ? -a : a - b),
  '*': (a, b) => a * b,
  abs: Math.abs,
  div: euclid,
  mod: (a, b) => a - b * euclid(a, b),
};

/** A formula over integers, without quantifiers, as a function of the values of its symbols. */
export function compile(text) {
  const tokens = text.match(/[()]|[^\s()]+/g);
  const read = () => {
    const token = tokens.shift();
    const items = [];
    while (token === '(' && tokens[0] !== ')') items.push(read());
    return token === '(' && tokens.shift() ? items : token;
  };
  const value = (node, values) => {
    if (typeof node === 'string') return values[node] ?? JSON.parse(node);
    const [head, ...args] = node;
    if (head === 'let')
      return value(args[1], {
        ...values,
        ...Object.fromEntries(args[0].map(([name, term]) => [name, value(term, values)])),
      });
    return (OPERATIONS[head] ?? values[head])(...args.map((arg) => value(arg, values)));
  };
  const tree = read();
  return (values) => value(tree, values);
}
