// Small random problems of which nothing is known beforehand, and what must hold of any answer to them.
import {
  and,
  atom,
  compound,
  equals,
  exists,
  forall,
  formulasOf,
  functionSymbol,
  InputError,
  iff,
  implies,
  not,
  or,
  predicateSymbol,
  variable,
} from '@craigtab/syntax';
import { BUILT_IN } from '../src/backends/registry.ts';
import { checkCertificate, interpolate } from '../src/index.ts';
import { hasSmallModel, holdsIn, objectsIn } from './brute-force.ts';
import { drawing } from './drawing.ts';

const BACKENDS = ['portfolio', ...BUILT_IN.keys()];
const KINDS = ['craig', 'horn', 'craig', 'access', 'craig'];

export function randomProblem(seed, kind) {
  const below = drawing(seed);
  const pick = (items) => items[below(items.length)];
  const [A, B] = below(3) === 0 ? ['apple', 'box'] : ['$i', '$i'];
  const [isGround, hasObjects, equations] = [below(4) === 0, below(2), kind === 'access' ? 0 : below(4)];
  const predicates = [
    predicateSymbol('p', [A]),
    predicateSymbol('q', [B]),
    predicateSymbol('r', [A, B]),
    predicateSymbol('s', 0),
  ].slice(0, 1 + below(4));
  let count = 0;

  const term = (sort, scope, side) => {
    const bound = scope.filter((each) => each.sort === sort);
    if (bound.length > 0 && below(3) > 0) return pick(bound);
    if (kind !== 'access' && sort === B && below(5) === 0)
      return compound(functionSymbol(pick(['f', 'f', `f_${side}`]), [A], B), [term(A, scope, side)]);
    if (hasObjects && below(2)) return compound(functionSymbol(`${sort}${below(3)}`, 0, sort, 'distinct'));
    return compound(functionSymbol(`${pick(['a', 'a', side])}_${sort}`, 0, sort));
  };
  const anAtom = (scope, side) => {
    const [symbol, sort] = [pick(predicates), pick([A, B])];
    if (below(5) < equations) return equals(term(sort, scope, side), term(sort, scope, side));
    return atom(
      symbol,
      symbol.argumentSorts.map((each) => term(each, scope, side)),
    );
  };
  const sentence = (depth, scope, side) => {
    if (depth === 0) return below(2) ? not(anAtom(scope, side)) : anAtom(scope, side);
    if (isGround || below(2))
      return pick([and, and, or, or, ([a, b]) => (kind === 'access' ? and([a, b]) : iff(a, b))])(
        [0, 1].map(() => sentence(below(depth), scope, side)),
      );
    const x = variable(`X${count++}`, kind === 'access' ? A : pick([A, B]));
    const body = sentence(depth - 1, [...scope, x], side);
    if (kind !== 'access') return pick([forall, forall, exists])([x], body);
    const guard = below(2) ? atom(predicates[0], [x]) : atom(predicateSymbol('r', [A, B]), [x, term(B, scope, side)]);
    return below(2) ? forall([x], implies(guard, body)) : exists([x], and([guard, body]));
  };
  const hornSentence = () => {
    const scope = isGround ? [] : [variable('X', A), variable('Y', B)].slice(0, 1 + below(2));
    const premises = Array.from({ length: below(3) }, () => not(anAtom(scope, 'l')));
    return pick([forall, forall, exists])(
      scope,
      or(premises.length > 0 && below(3) === 0 ? premises : [...premises, anAtom(scope, 'l')]),
    );
  };
  const side = (name, length) =>
    Array.from({ length }, (_, at) => ({
      name: name + at,
      role: 'axiom',
      formula: kind === 'horn' && name === 'l' ? hornSentence() : sentence(below(4), [], name),
    }));
  return {
    left: side('l', 1 + below(3)),
    right: side('r', 1 + below(3)),
    background: side('b', Number(below(5) === 0)),
  };
}

/** Solves the problem of a seed with one backend and kind. Gives what came of it, and throws if that is wrong. */
export async function tryRandomProblem(seed) {
  const [kind, prover] = [KINDS[seed % KINDS.length], BACKENDS[seed % BACKENDS.length]];
  const entailment = randomProblem(seed, kind);
  const all = formulasOf(entailment);
  const demand = (holds, what) => {
    if (!holds) throw new Error(`Seed ${seed}, ${kind} by ${prover}: ${what}`);
  };
  const warnings = [];
  const result = await interpolate(entailment, {
    kind,
    prover,
    steps: 12,
    jobs: 1,
    onWarning: ({ message }) => warnings.push(message),
  }).catch((error) => {
    demand(error instanceof InputError && kind !== 'craig', error.stack);
    return { status: 'refused' };
  });
  demand(warnings.length === 0, warnings.join());
  if (result.status === 'disproved') {
    if (result.certified) demand(holdsIn(result.model, all), 'the model is none');
    else {
      const other = await interpolate(entailment, { prover: ['sat', 'saturation'], steps: 40, jobs: 1 });
      demand(other.status !== 'proved', 'another backend has a proof');
    }
    return result.certified ? 'disproved' : 'uncertified';
  }
  if (result.status !== 'proved') return result.status;
  const [left, right, background] = [entailment.left, entailment.right, entailment.background].map((side) =>
    side.map(({ formula }) => formula),
  );
  const objects = objectsIn(all);
  demand(!hasSmallModel([...left, ...background, not(result.interpolant)], objects), 'F does not entail H');
  demand(!hasSmallModel([...right, ...background, result.interpolant], objects), 'H does not entail G');
  const confirmed = await checkCertificate(entailment, JSON.parse(JSON.stringify(result.toCertificate())));
  demand(confirmed.interpolant === result.interpolant, `the certificate is ${confirmed.status}: ${confirmed.reason}`);
  return 'proved';
}
