/**
 * A proof of F ⊨ G holds most of a proof of F ⊨ H, but in other words: where it has a term of G, the clauses of ¬H have a
 * Skolem term. Matching those clauses with what H was made from shows which stands for which. It is only a guess.
 */
import {
  type Atom,
  atom,
  atomOf,
  type Expression,
  type Formula,
  fold,
  match,
  partsOf,
  subexpressions,
  substitute,
  type Term,
  type Variable,
  variable,
  withParts,
} from '@craigtab/syntax';
import type { Clause, Instance } from '@craigtab/tableau';

/** The attempts to match two atoms, in all. */
const MOST_MATCHING = 200_000;
/** A clause that matches one group of atoms more often says little about any match. */
const MOST_MATCHES = 32;
/** A quantifier that was moved inwards has several Skolem terms, and the proof is copied for this many. */
const COPIES = 3;
/** The arguments of a Skolem term are foreign terms too, and are replaced in turn. */
const DEEPEST_SKOLEM_TERM = 5;

/** Instances of the `stated` clauses of H or ¬H, and the side's `own` instances with Skolem terms in place of foreign ones. */
export function transferred(
  stated: readonly Clause[],
  ground: Formula,
  own: readonly Instance[],
  foreign: readonly Instance[],
): Instance[] {
  const groups = [
    [...subexpressions([ground])].filter((part): part is Atom => part.kind === 'atom' && part.ground),
    ...foreign.flatMap(({ clause, literals }) => (clause.origin.kind === 'equality' ? [] : [literals.map(atomOf)])),
  ].map((atoms) =>
    atoms.flatMap((each) =>
      each.symbol.origin === 'equality' ? [each, atom(each.symbol, each.args.toReversed())] : [each],
    ),
  );
  const work = { left: MOST_MATCHING };
  const votes = new Map<Term, Map<Term, number>>();
  const instances = [...own];
  const patterns = stated.map(patternOf);
  for (const group of groups) {
    for (const { clause, atoms, skolems } of patterns) {
      const matches = atoms.length > 0 ? matchesOf(atoms, group, work) : [];
      for (const bindings of matches) {
        instances.push({ clause, literals: clause.literals.map((literal) => substitute(literal, bindings)) });
        for (const [skolem, standIn] of skolems) {
          const [term, replacement] = [bindings.get(standIn), substitute(skolem as Term, bindings)];
          if (!term || !replacement.ground) continue;
          const counts = votes.get(term) ?? new Map<Term, number>();
          votes.set(term, counts.set(replacement, (counts.get(replacement) ?? 0) + atoms.length / matches.length));
        }
      }
    }
  }
  const ranked = [...votes].map(
    ([term, counts]) => [term, [...counts].sort((a, b) => b[1] - a[1]).map(([each]) => each)] as const,
  );
  const copies = Math.min(COPIES, Math.max(1, ...ranked.map(([, choices]) => choices.length)));
  return Array.from({ length: copies }, (_, copy) =>
    replaced(instances, new Map(ranked.map(([term, choices]) => [term, choices[copy] ?? choices[0]]))),
  ).flat();
}

/** The atoms of a clause without its definers, and with a variable for each outermost Skolem term. */
function patternOf(clause: Clause): { clause: Clause; atoms: Atom[]; skolems: Map<Expression, Variable> } {
  const skolems = new Map<Expression, Variable>();
  const isSkolem = (part: Expression): boolean => part.kind === 'compound' && part.symbol.origin === 'skolem';
  const abstracted = (part: Expression, parts: Expression[]): Expression => {
    if (!isSkolem(part)) return withParts(part, parts);
    if (!skolems.has(part)) skolems.set(part, variable(`#${skolems.size}`, (part as Term).sort));
    return skolems.get(part) as Variable;
  };
  const atoms = clause.literals.map(atomOf).filter(({ symbol }) => symbol.origin !== 'definer');
  return {
    clause,
    skolems,
    atoms: atoms.map(
      (each) => fold<Expression, Expression>(each, (part) => (isSkolem(part) ? [] : partsOf(part)), abstracted) as Atom,
    ),
  };
}

function matchesOf(patterns: readonly Atom[], atoms: readonly Atom[], work: { left: number }): Map<Variable, Term>[] {
  let matches = [new Map<Variable, Term>()];
  for (const pattern of patterns) {
    work.left -= Math.max(1, matches.length * atoms.length);
    if (work.left < 0) return [];
    matches = matches.flatMap((bindings) =>
      atoms.flatMap((each) => {
        const extended = each.symbol === pattern.symbol && new Map(bindings);
        return extended && match(pattern, each, extended) ? [extended] : [];
      }),
    );
  }
  return matches.length > MOST_MATCHES ? [] : matches;
}

function replaced(instances: readonly Instance[], replacements: ReadonlyMap<Expression, Term>): Instance[] {
  let memo = new Map<Expression, Expression>();
  const rewritten = (part: Expression): Expression => fold<Expression, Expression>(part, partsOf, withParts, memo);
  for (let round = 0; round < DEEPEST_SKOLEM_TERM; round++)
    memo = new Map([...replacements].map(([term, skolem]) => [term, rewritten(skolem)]));
  return instances.map(({ clause, literals }) => {
    const bindings = new Map<Variable, Term>();
    for (const [at, literal] of clause.literals.entries()) match(literal, literals[at], bindings);
    for (const [each, term] of bindings) bindings.set(each, rewritten(term) as Term);
    return { clause, literals: clause.literals.map((literal) => substitute(literal, bindings)) };
  });
}
