// A complete backend: it instantiates the clauses with ever deeper terms, and splits on the ground instances.
import { complement, compound, freeVariables, or, substitute, vocabularyOf } from '@craigtab/syntax';
import { defineBackend, groundingConstant } from '@craigtab/tableau';

export default defineBackend({
  name: 'instances',
  description: 'Tries the ground instances of the clauses, level by level',
  options: { depth: { description: 'The deepest terms to instantiate with', default: 3 } },
  // It says `satisfiable` only for ground clauses, once it has tried every case.
  isComplete: () => true,

  *search(clauses, _budget, { depth }) {
    const { functions } = vocabularyOf(clauses.flatMap(({ literals }) => literals));
    const sorts = new Set(clauses.flatMap(({ literals }) => freeVariables(or(literals)).map(({ sort }) => sort)));
    const terms = new Set([...sorts].map(groundingConstant));
    const counter = { inferences: 0 };

    for (let level = 0; level <= depth; level++) {
      const known = [...terms];
      for (const symbol of functions) {
        for (const args of tuples(symbol.argumentSorts, level === 0 ? [] : known)) terms.add(compound(symbol, args));
      }
      const instances = [];
      for (const { literals } of clauses) {
        const variables = freeVariables(or(literals));
        for (const values of tuples(
          variables.map(({ sort }) => sort),
          [...terms],
        )) {
          const substitution = new Map(variables.map((variable, at) => [variable, values[at]]));
          instances.push(literals.map((literal) => substitute(literal, substitution)));
          if (instances.length % 500 === 0) yield counter;
        }
      }
      const closed = yield* close(instances, new Set(), counter);
      if (closed) {
        yield { tableau: closed.tableau, ...counter };
        return { status: 'gave-up', reason: 'it looks for one tableau only' };
      }
      // Without variables the instances are the clauses themselves, so the search was complete.
      if (sorts.size === 0) return { status: 'satisfiable' };
    }
    return { status: 'gave-up', reason: `no proof has terms of depth ${depth} or less` };
  },
});

/** Every list of terms that has these sorts. */
function* tuples(sorts, terms) {
  if (sorts.length === 0) return yield [];
  for (const rest of tuples(sorts.slice(1), terms)) {
    for (const term of terms) if (term.sort === sorts[0]) yield [term, ...rest];
  }
}

/** A tableau that closes the branch, with the branch literals that it uses; nothing if the branch has a model. */
function* close(instances, branch, counter) {
  counter.inferences++;
  yield counter;
  const openIn = (literals) => literals.filter((literal) => !branch.has(complement(literal))).length;
  const unsatisfied = instances.filter((literals) => !literals.some((literal) => branch.has(literal)));
  if (unsatisfied.length === 0) return undefined;
  const chosen = unsatisfied.reduce((best, next) => (openIn(next) < openIn(best) ? next : best));

  const children = [];
  const uses = new Set();
  for (const literal of chosen) {
    if (branch.has(complement(literal))) {
      children.push({ literal });
      uses.add(complement(literal));
      continue;
    }
    const closed = yield* close(unsatisfied, new Set(branch).add(literal), counter);
    // What closes the branch without this literal makes the whole clause needless.
    if (!closed?.uses.has(literal)) return closed;
    children.push({ literal, below: closed.tableau });
    for (const used of closed.uses) if (used !== literal) uses.add(used);
  }
  return { tableau: { children }, uses };
}
