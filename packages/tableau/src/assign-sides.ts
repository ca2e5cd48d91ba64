/**
 * Side assignment "in retrospect" (the paper's section 8.1): each clause gets the side of an input clause that it
 * matches, and each leaf the side of its target.
 *
 * A shared part must mean the same everywhere, so it expects each literal from above on one fixed side, the *home* of
 * the literal's atom. Where the branch has the literal on the other side only, a cut brings it over.
 */

import { type Atom, atomOf, complement, type Literal, type Recursion, recurse } from '@craigtab/syntax';
import { Branch } from './branch.ts';
import { type Clause, opposite, type Side } from './clause.ts';
import { type ClauseMatch, ClauseMatcher } from './clause-matcher.ts';
import { mapTableau } from './map-tableau.ts';
import { isCut, type SidedNode, type SidedTableau, sharedParts, type Tableau, walk } from './tableau.ts';
import { TableauError } from './tableau-error.ts';

/** The choices that side assignment leaves. */
export interface SideChoices {
  /** The side of a clause that matches both. By default a clause that both sides have joins the clause above it. */
  readonly ambiguous?: Side;
}

/** The literals that a part expects from above, each with a place that does. */
type Needs = Map<Literal, Tableau>;

interface Finished {
  readonly sided: SidedTableau;
  readonly needs: Needs;
}

const WIDEST_SEARCHED = 32;

/** Labels a tableau with sides. Throws a `TableauError` if it is open or has a clause that matches no input clause. */
export function assignSides(root: Tableau, clauses: readonly Clause[], choices: SideChoices = {}): SidedTableau {
  const matches = matchAll(root, new ClauseMatcher(clauses), choices);
  const { occurs, home } = occurrences(matches);
  const finished = new Map<Tableau, Finished>();
  const branch = new Branch();

  const reused = (known: Finished, needs: Needs): SidedTableau => {
    let { sided } = known;
    for (const [literal, place] of known.needs) {
      const side = home(atomOf(literal));
      if (branch.has(literal, side)) continue;
      if (branch.has(literal, opposite(side))) sided = bringOver(literal, side, sided);
      else needs.set(literal, place);
    }
    return sided;
  };
  const leaf = (literal: Literal, preferred: Side, place: Tableau, needs: Needs): SidedNode => {
    const wanted = complement(literal);
    if (branch.has(wanted, preferred)) return { literal, target: preferred };
    if (branch.has(wanted, opposite(preferred))) return { literal, target: opposite(preferred) };
    needs.set(wanted, place);
    return { literal, target: home(atomOf(literal)) };
  };

  // A long branch keeps a frame of this for each of its nodes, so the work is done in the functions above.
  function* visit(tableau: Tableau, needs: Needs): Recursion<SidedTableau> {
    const known = finished.get(tableau);
    if (known) return reused(known, needs);
    const found = matches.get(tableau);
    // If no clause has the complement of a cut's literal, the part below that literal does without the cut.
    const idle = found
      ? undefined
      : tableau.children.find(({ literal, below }) => below && !occurs(complement(literal)));
    if (idle?.below) return yield visit(idle.below, needs);

    const side = found?.clause.side ?? home(atomOf(tableau.children[0].literal));
    const positions = found?.positions ?? [0, 1];
    const children = new Array<SidedNode>(positions.length);
    // Most clauses have one inner node, and a long branch should not keep a map for each.
    const inner = positions.length > WIDEST_SEARCHED ? new Map<Literal, SidedNode>() : undefined;
    for (let at = 0; at < positions.length; at++) {
      const { literal, below, target } = tableau.children[positions[at]];
      if (below) {
        branch.enter(literal, side);
        children[at] = (inner ? inner.get(literal) : innerNodeWith(literal, children, at)) ?? {
          literal,
          below: yield visit(below, needs),
        };
        inner?.set(literal, children[at]);
        branch.leave(literal, side);
      } else children[at] = leaf(literal, target ?? side, tableau, needs);
    }
    return { children, clause: found?.clause ?? 'cut', side };
  }

  for (const part of sharedParts(root)) {
    const needs = new Map<Literal, Tableau>();
    finished.set(part, { sided: recurse(visit(part, needs)), needs });
  }
  const { sided, needs } = finished.get(root) as Finished;
  for (const [needed, place] of needs) throw new TableauError('open', place, complement(needed));
  return sided;
}

/** The same tableau, where each part names its input clause and has its children in that clause's order. */
export function identifyClauses(root: Tableau, clauses: readonly Clause[]): Tableau {
  const matches = matchAll(root, new ClauseMatcher(clauses), {});
  return mapTableau<Tableau, Tableau>(root, (tableau, children) => {
    const found = matches.get(tableau);
    return found
      ? { clause: found.clause, children: found.positions.map((at) => children[at]) }
      : { clause: 'cut', children };
  });
}

function innerNodeWith(literal: Literal, nodes: readonly SidedNode[], count: number): SidedNode | undefined {
  for (let at = 0; at < count; at++) if (nodes[at].literal === literal && nodes[at].below) return nodes[at];
  return undefined;
}

function bringOver(literal: Literal, side: Side, below: SidedTableau): SidedTableau {
  return {
    children: [
      { literal: complement(literal), target: opposite(side) },
      { literal, below },
    ],
    clause: 'cut',
    side,
  };
}

/** The input clause of each sub-tableau that is not a cut. */
function matchAll(root: Tableau, matcher: ClauseMatcher, { ambiguous }: SideChoices): Map<Tableau, ClauseMatch> {
  const matches = new Map<Tableau, ClauseMatch>();
  const { order, shared } = walk(root);
  // The side above each part that is still to come. Those that are not shared come in the order of a stack.
  const [aboveShared, aboveOthers] = [new Map<Tableau, Side>(), [] as (Side | undefined)[]];
  for (const tableau of order.toReversed()) {
    const above = shared.has(tableau) ? aboveShared.get(tableau) : aboveOthers.pop();
    let found: ClauseMatch | undefined;
    if (tableau.clause !== 'cut') {
      const required = tableau.side ?? ambiguous;
      const preferred = required ?? above ?? 'left';
      const named = matcher.named(tableau);
      found = named && (matcher.twin(named, preferred) ?? (required ? undefined : named));
      found ??= matcher.search(tableau, preferred);
      if (!tableau.side) found ??= named ?? matcher.search(tableau, opposite(preferred));
    }
    if (found) matches.set(tableau, found);
    else if (!isCut(tableau)) throw new TableauError('foreign-clause', tableau);
    const side = found?.clause.side ?? above;
    for (const { below } of tableau.children) {
      if (below && !shared.has(below)) aboveOthers.push(side);
      else if (below && side) aboveShared.set(below, side);
    }
  }
  return matches;
}

/**
 * The home of an atom is a side that has the complement of each of its literals on the other side. A cut on that side
 * then adds no polarity to the interpolant that the clauses do not allow.
 */
function occurrences(matches: ReadonlyMap<Tableau, ClauseMatch>): {
  occurs: (literal: Literal) => boolean;
  home: (atom: Atom) => Side;
} {
  const on = { left: new Set<Literal>(), right: new Set<Literal>() };
  matches.forEach(({ clause }, { children }) => {
    const literals = on[clause.side];
    for (const { literal } of children) literals.add(literal);
  });
  const answered = (literal: Literal): boolean => !on.left.has(literal) || on.right.has(complement(literal));
  return {
    occurs: (literal) => on.left.has(literal) || on.right.has(literal),
    home: (atom) => (answered(atom) && answered(complement(atom)) ? 'right' : 'left'),
  };
}
