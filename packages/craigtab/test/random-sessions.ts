// Seeded random sessions with arithmetic, arrays and quantifiers, and the queries with which z3 confirms their replies.
import { smt } from '../src/index.ts';
import { drawing } from './drawing.ts';

const SORTS = {
  numbers: { index: 'Int', element: 'Int' },
  arrays: { index: 'Int', element: 'Int', hasArrays: true },
  finite: { index: 'U', element: 'Bool', hasArrays: true },
  bits: { index: 'Bool', element: 'U', hasArrays: true },
  nested: { index: 'Int', element: '(Array Int Int)', hasArrays: true },
  quantified: { index: 'Int', element: 'Int', hasQuantifiers: true },
  reals: { index: 'Real', element: 'Real', hasQuantifiers: true },
};

/** The parts share their variables with their neighbours. */
function randomSession(seed) {
  const below = drawing(seed);
  const pick = (items) => items[below(items.length)];
  const kind = Object.keys(SORTS)[seed % Object.keys(SORTS).length];
  const { index, element, hasArrays, hasQuantifiers } = SORTS[kind];
  const array = `(Array ${index} ${element})`;
  const sorts = { i: index, e: element, ...(hasArrays && { a: array }) };
  const isNumeric = (sort) => sort === 'Int' || sort === 'Real';
  const numeral = (sort) => `${below(3)}${sort === 'Real' ? '.0' : ''}`;
  const declarations = `(declare-sort U 0)(declare-fun f (${index}) ${element})${Object.entries(sorts)
    .flatMap(([name, sort]) => [0, 1, 2, 3].map((at) => `(declare-const ${name}${at} ${sort})`))
    .join('')}`;

  const term = (name, part, depth, bound) => {
    const inner = (other) => term(other, part, depth - 1, bound);
    const choice = depth === 0 ? 9 : below(6);
    if (choice < 2 && name === 'a') return `(store ${inner('a')} ${inner('i')} ${inner('e')})`;
    if (choice === 2 && name === 'a' && below(2)) return `((as const ${array}) ${term('e', part, 0, [])})`;
    if (choice < 3 && name === 'e')
      return hasArrays && below(5) ? `(select ${inner('a')} ${inner('i')})` : `(f ${inner('i')})`;
    if (choice === 3 && isNumeric(sorts[name])) return `(${pick(['+', '-'])} ${inner(name)} ${numeral(sorts[name])})`;
    if (choice === 4 && isNumeric(sorts[name]) && bound.length > 0) return `(* 2 ${pick(bound)})`;
    return bound.length > 0 && below(2) ? pick(bound) : `${name}${part + below(2)}`;
  };
  const literal = (part, bound = []) => {
    const name = pick(Object.keys(sorts));
    const sign = pick(['=', '=', 'distinct', ...(isNumeric(sorts[name]) ? ['<', '<='] : [])]);
    const [left, right] = [term(name, part, 2, bound), term(name, part, 1, bound)];
    return right.includes(left) || left.includes(right) ? literal(part, bound) : `(${sign} ${left} ${right})`;
  };
  const clause = (part) => {
    if (hasQuantifiers && below(3) === 0)
      return `(${pick(['forall', 'forall', 'exists'])} ((x ${index})) (or ${literal(part, ['x'])} ${literal(part, ['x'])}))`;
    return below(4) ? literal(part) : `(or ${literal(part)} ${literal(part)})`;
  };
  const formula = (part) => `(and ${Array.from({ length: 3 + below(3) }, () => clause(part)).join(' ')})`;
  const [first, seconds] = [formula(0), [formula(1), formula(1)]];
  return { kind, declarations, first, queries: Array.from({ length: 5 }, () => [pick(seconds), formula(2)]) };
}

/** Runs the session of a seed. Each claim is what z3 must reply to a script, if it can decide it. */
export async function runRandomSession(seed, options = {}) {
  const { kind, declarations, first, queries } = randomSession(seed);
  const asked = (at) => (at % 2 ? 'A B C' : '(and A B) C');
  const script = queries.map(
    ([second, third], at) =>
      `(push 1)(assert (! ${second} :named B))(assert (! ${third} :named C))(check-sat)(get-interpolants ${asked(at)})(pop 1)`,
  );
  const replies = [];
  const onWarning = ({ message }) => replies.push(`warning: ${message}`);
  for await (const reply of smt(`${declarations}(assert (! ${first} :named A))${script.join('')}`, {
    steps: 150,
    onWarning,
    ...options,
  }))
    replies.push(reply);
  if (replies.length !== 2 * queries.length) throw new Error(`Seed ${seed}: ${replies.join('\n')}`);
  const claim = (status, ...formulas) => [
    status,
    `(push)${declarations}${formulas.map((each) => `(assert ${each})`).join('')}(check-sat)(pop)`,
  ];
  const outcomes = [];
  const claims = queries.flatMap(([second, third], at) => {
    const [status, reply] = replies.slice(2 * at);
    const hasInterpolants = !reply.startsWith('(error');
    outcomes.push(
      `${kind} ${status === 'unsat' && !hasInterpolants ? 'open' : status}${/forall|exists/.test(reply) ? ' quantified' : ''}`,
    );
    if (!hasInterpolants) return status === 'unknown' ? [] : [claim(status, first, second, third)];
    const labels = ['true', ...reply.slice(1, -1).split('\n'), 'false'];
    const parts = at % 2 ? [first, second, third] : [`(and ${first} ${second})`, third];
    return parts.map((part, place) => claim('unsat', labels[place], part, `(not ${labels[place + 1]})`));
  });
  return { outcomes, claims };
}
