/**
 * Instantiation by unification, after Ganzinger and Korovin's Inst-Gen. The solver sees each clause with the constant
 * k for all its variables, and its model *selects* a true literal in each. Where two selected literals of opposite sign
 * unify, both clauses are instantiated by the unifier. If that gives nothing new, the clauses are satisfiable.
 * It knows no equality, but finds terms that no match suggests.
 */
import type { Metered } from '@craigtab/prover-kit';
import {
  type Atom,
  atomOf,
  type Formula,
  type Functor,
  freeVariables,
  type Literal,
  or,
  type Substitution,
  substitute,
  type Term,
  unify,
  variable,
} from '@craigtab/syntax';
import { type Clause, groundingConstant, renumbered, type SearchEnd } from '@craigtab/tableau';
import type { Instantiation } from '../decide.ts';
import type { GroundSolver } from '../ground/ground-solver.ts';

/** An instance that may still have variables. */
interface Entry {
  readonly clause: Clause;
  readonly literals: readonly Literal[];
  /** Where the codes of its grounded literals start. */
  readonly codes: number;
  /** Lighter entries are taken first. It grows with depth too, so that each is taken in the end. */
  readonly weight: number;
  readonly depth: number;
}

/** An entry's selected literal, with the entry's variables renamed apart from those of the clauses that meet it. */
interface Selection {
  readonly entry: Entry;
  readonly position: number;
  readonly literals: readonly Literal[];
  readonly atom: Atom;
}

/** A round ends when it has added this many instances, and a share of those that there are. */
const BATCH = 20;
const SHARE = 0.05;

export class UnificationRounds implements Instantiation {
  private readonly known = new Set<Formula>();
  /** The entries without a selection, by weight. */
  private readonly waiting: Entry[][] = [];
  private readonly selections = { atom: new Map<Functor, Selection[]>(), not: new Map<Functor, Selection[]>() };

  constructor(private readonly solver: GroundSolver) {}

  *load(clauses: readonly Clause[]): Metered<void> {
    for (const clause of clauses) yield this.add(clause, clause.literals, clause.goal ? 0 : 1);
  }

  *round(): Metered<SearchEnd | undefined> {
    const { solver, waiting } = this;
    const { values } = solver.engine.trail;
    const isTrue = ({ codes }: Entry, position: number): boolean => values[solver.codes.items[codes + position]] > 0;
    for (const bySymbol of Object.values(this.selections)) {
      for (const [symbol, all] of bySymbol) {
        for (const { entry, position } of all) if (!isTrue(entry, position)) this.wait(entry);
        bySymbol.set(
          symbol,
          all.filter(({ entry, position }) => isTrue(entry, position)),
        );
        yield 2 * all.length;
      }
    }
    // Adding an instance gives up the model, so the new ones are held back.
    const found = new Map<Formula, { parent: Entry; literals: readonly Literal[]; depth: number }>();
    for (const entries of waiting) {
      while (entries?.length > 0 && found.size < BATCH + SHARE * solver.instances.length) {
        const entry = entries.pop() as Entry;
        const position = mostSpecific(entry.literals, (at) => isTrue(entry, at));
        const selected = entry.literals[position];
        const atom = atomOf(selected);
        const partners = this.selections[selected.kind === 'atom' ? 'not' : 'atom'].get(atom.symbol) ?? [];
        for (const partner of partners) {
          if (clash(atom.args, partner.atom.args)) continue;
          const unifier = unify(atom, partner.atom);
          yield 300;
          if (!unifier) continue;
          const depth = 1 + Math.max(entry.depth, partner.entry.depth);
          for (const [parent, general] of [
            [entry, entry.literals],
            [partner.entry, partner.literals],
          ] as const) {
            if (general.every(({ ground }) => ground)) continue;
            const literals = renumbered(applied(general, unifier));
            if (!this.known.has(or(literals))) found.set(or(literals), { parent, literals, depth });
            yield 400 * literals.length;
          }
        }
        this.select(entry, position);
        yield 200 * entry.literals.length + 3 * partners.length;
      }
    }
    for (const { parent, literals, depth } of found.values()) yield this.add(parent.clause, literals, depth);
    return found.size === 0 ? { status: 'satisfiable' } : undefined;
  }

  private add(clause: Clause, literals: readonly Literal[], depth: number): number {
    const codes = this.solver.codes.length + 1;
    const size = literals.flatMap((literal) => atomOf(literal).args).reduce((sum, arg) => sum + arg.size, 0);
    this.known.add(or(literals));
    this.wait({ clause, literals, codes, depth, weight: depth + Math.min(size, 1000) });
    const grounding = new Map(freeVariables(or(literals)).map((each) => [each, groundingConstant(each.sort)]));
    return 300 * literals.length + this.solver.add({ clause, literals: applied(literals, grounding) });
  }

  private wait(entry: Entry): void {
    this.waiting[entry.weight] ??= [];
    this.waiting[entry.weight].push(entry);
  }

  private select(entry: Entry, position: number): void {
    const apart = new Map(
      freeVariables(or(entry.literals)).map((each) => [each, variable(`${each.name}'`, each.sort)]),
    );
    const literals = applied(entry.literals, apart);
    const atom = atomOf(literals[position]);
    const bySymbol = this.selections[literals[position].kind];
    if (!bySymbol.has(atom.symbol)) bySymbol.set(atom.symbol, []);
    bySymbol.get(atom.symbol)?.push({ entry, position, literals, atom });
  }
}

function applied(literals: readonly Literal[], substitution: Substitution): Literal[] {
  return literals.map((literal) => substitute(literal, substitution));
}

/** The position of the eligible literal that is likely to unify with the fewest others. */
function mostSpecific(literals: readonly Literal[], isEligible: (position: number) => boolean): number {
  const specificity = (literal: Literal): number =>
    atomOf(literal).args.reduce((sum, arg) => sum + (arg.kind === 'variable' ? 0 : arg.size), literal.ground ? 100 : 0);
  return [...literals.keys()]
    .filter(isEligible)
    .reduce((best, at) => (specificity(literals[at]) > specificity(literals[best]) ? at : best));
}

/** Whether the terms differ in a symbol near the top. It is a quick test that they do not unify. */
function clash(first: readonly Term[], second: readonly Term[], depth = 3): boolean {
  for (let at = 0; at < first.length; at++) {
    const [one, other] = [first[at], second[at]];
    if (one === other || one.kind === 'variable' || other.kind === 'variable') continue;
    if (one.symbol !== other.symbol || (one.ground && other.ground)) return true;
    if (depth > 0 && clash(one.args, other.args, depth - 1)) return true;
  }
  return false;
}
