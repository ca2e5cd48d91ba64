/** Clause learning over linear bounds. What integers and functions need beyond that is no concern here: `Solver` adds it. */
import {
  type Constraint,
  constraintOf,
  divisionLemmas,
  farkas,
  linearOf,
  Spelling,
  trichotomy,
} from '@craigtab/arithmetic';
import { type EqualityAxioms, type Metered, proofTableau, TURN } from '@craigtab/prover-kit';
import { Q } from '@craigtab/rational';
import { Derivations, Engine, IntList } from '@craigtab/sat-solver';
import {
  type Atom,
  atom,
  atomOf,
  type Compound,
  fold,
  isNumeric,
  type Literal,
  not,
  type Term,
} from '@craigtab/syntax';
import type { Clause, Instance, Tableau } from '@craigtab/tableau';
import { BoundsTheory } from './bounds-theory.ts';
import { Closure } from './closure.ts';
import { conflictTableaux } from './conflict-tableau.ts';
import { PartialSums } from './partial-sums.ts';
import { Simplex } from './simplex/simplex.ts';
import { Unknowns } from './unknowns.ts';

/** What a new atom costs, in the solver's units of work. */
const WORK_PER_ATOM = 400;
const MAY_BE_OPAQUE = ['*', '/', 'div', 'mod', 'to_int', 'select'];

export class Core {
  readonly simplex: Simplex;
  readonly unknowns: Unknowns;
  readonly engine: Engine;
  readonly closure: Closure | undefined;
  readonly spelling = new Spelling();
  readonly partialSums = new PartialSums((code) => this.literalOf(code), this.spelling);
  /** By label. */
  readonly instances: Instance[] = [];
  /** By variable of the engine, from 1. A selector has none. */
  readonly atoms: (Atom | undefined)[] = new Array(1);
  /** The terms that arithmetic does not interpret. */
  readonly opaque = new Set<Compound>();
  private readonly theory: BoundsTheory;
  private readonly derivations = new Derivations();
  private readonly variables = new Map<Atom, number>();
  private readonly seen = new Map<Term, unknown>();
  /** Lemmas that new terms and atoms call for. */
  private readonly pending: Clause[] = [];
  /** By selector, or 0 for the clauses that are always on: the literals that its clauses have. */
  private readonly uses = new Map<number, number[]>([[0, []]]);
  /** By the literal of a disequation: the literals of its trichotomy. */
  private readonly alternatives = new Map<number, readonly number[]>();
  private readonly scratch = new IntList();
  private readonly tableauOf = conflictTableaux((code) => this.literalOf(code), this.spelling);

  constructor(
    readonly axioms: EqualityAxioms,
    closes: boolean,
    onPivot: () => void,
  ) {
    this.simplex = new Simplex(onPivot);
    this.unknowns = new Unknowns(this.simplex, (term) => {
      this.opaque.add(term as Compound);
      this.pending.push(...divisionLemmas(term, this.spelling));
    });
    this.theory = new BoundsTheory(this.simplex);
    this.theory.addAtom();
    this.closure = closes ? new Closure(axioms, this.theory) : undefined;
    this.engine = new Engine(this.derivations, this.closure ?? this.theory);
  }

  /** Gives up the current assignment. Returns the work done. */
  add(instance: Instance, selector = 0): number {
    const before = this.atoms.length;
    this.engine.backtrack(0);
    this.enter(instance, selector);
    this.flush();
    return WORK_PER_ATOM * (1 + this.atoms.length - before);
  }

  /** Gives a ground term a value in each assignment. It must come at level 0, unless only its sum is new. */
  register(term: Term): void {
    fold(term, argumentsOf, this.meet, this.seen);
  }

  /** A literal that switches clauses on. */
  newSelector(): number {
    this.engine.backtrack(0);
    this.atoms.push(undefined);
    this.theory.addAtom();
    this.closure?.addAtom();
    const selector = 2 * this.engine.newVariable();
    this.uses.set(selector, []);
    return selector;
  }

  /** Switches these on, and all others off. */
  select(selectors: readonly number[]): void {
    this.engine.backtrack(0);
    this.theory.isRelevant.fill(false);
    for (const selector of [0, ...selectors]) for (const code of this.uses.get(selector) ?? []) this.makeRelevant(code);
    this.engine.assume(selectors);
  }

  isSelector(variable: number): boolean {
    return !this.atoms[variable];
  }

  /** Makes the search decide the atom, and try this literal first. Returns whether that is new to it. */
  split(literal: Literal): boolean {
    const code = this.codeOf(literal);
    const isNew = !this.theory.isRelevant[code] || !this.theory.isRelevant[code ^ 1];
    for (const each of [code, code ^ 1]) this.makeRelevant(each);
    this.flush();
    this.prefer(literal);
    return isNew;
  }

  prefer(literal: Literal): void {
    const code = this.codeOf(literal);
    this.engine.order.signs[code >> 1] = code & 1;
  }

  /** Whether some assignment satisfies the clauses and has a solution in the reals. */
  *search(): Metered<boolean> {
    const { engine, partialSums } = this;
    for (const { trail } = engine; ; ) {
      const before = trail.work;
      const satisfiable = engine.search(TURN, partialSums.due - engine.conflicts);
      yield trail.work - before;
      if (satisfiable !== undefined) return satisfiable;
      for (const instance of this.closure?.congruence.shortcuts() ?? []) yield this.add(instance);
      for (const clause of partialSums.lemmas(engine.conflicts, engine.variables, this.theory.latest))
        yield this.add({ clause, literals: clause.literals });
    }
  }

  /** Whether the variable's atom is true or false, or nothing if no clause relies on that. */
  truthOf(variable: number): boolean | undefined {
    const isTrue = this.engine.trail.values[2 * variable] > 0;
    return this.theory.isRelevant[2 * variable + Number(!isTrue)] ? isTrue : undefined;
  }

  /** The closed tableau, after `search` gave false; nothing if it is too large. */
  tableau(): Metered<Tableau | undefined> {
    return proofTableau(this.derivations, this);
  }

  atomOf(variable: number): Atom {
    return this.atoms[variable] as Atom;
  }

  lemmaTableau(derivation: number): Tableau | undefined {
    const conflict = this.theory.conflicts.get(derivation);
    return conflict && this.tableauOf(conflict);
  }

  private enter(instance: Instance, selector = 0): void {
    for (const code of this.entered(instance, selector)) {
      this.uses.get(selector)?.push(code);
      this.makeRelevant(code);
    }
  }

  private entered(instance: Instance, selector: number): number[] {
    const codes = instance.literals.map((literal) => this.codeOf(literal));
    this.scratch.length = 0;
    for (const code of codes) this.scratch.push(code);
    if (selector) this.scratch.push(selector ^ 1);
    this.engine.addClause(this.scratch, this.instances.push(instance) - 1);
    return codes;
  }

  private flush(): void {
    for (let clause = this.pending.pop(); clause; clause = this.pending.pop())
      this.enter({ clause, literals: clause.literals });
  }

  private makeRelevant(code: number): void {
    const { theory, engine } = this;
    if (theory.isRelevant[code]) return;
    theory.isRelevant[code] = true;
    if (engine.trail.values[code] > 0) engine.backtrack(0);
    if (engine.trail.values[code] > 0) theory.overdue.push(code);
    const own = this.atomOf(code >> 1);
    if (!(code & 1) || own.symbol.origin !== 'equality' || !isNumeric(own.args[0].sort)) return;
    const clause = trichotomy(own);
    this.alternatives.set(code, this.alternatives.get(code) ?? this.entered({ clause, literals: clause.literals }, 0));
    for (const each of this.alternatives.get(code) ?? []) this.makeRelevant(each);
  }

  private literalOf(code: number): Literal {
    return code & 1 ? not(this.atomOf(code >> 1)) : this.atomOf(code >> 1);
  }

  private codeOf(literal: Literal): number {
    const own = atomOf(literal);
    let variable = this.variables.get(own);
    if (!variable && this.axioms.isEquality(own.symbol))
      variable = this.variables.get(atom(own.symbol, own.args.toReversed()));
    return 2 * (variable ?? this.newVariable(own)) + Number(literal !== own);
  }

  private newVariable(own: Atom): number {
    const variable = this.engine.newVariable();
    this.variables.set(own, variable);
    this.atoms.push(own);
    for (const arg of own.args) this.register(arg);
    this.closure?.addAtom(own);
    const constraint = constraintOf(own);
    if (constraint?.terms.size === 0) this.pending.push(...decided(own, constraint));
    const bounds = constraint?.terms.size ? this.unknowns.boundsOf(constraint, 2 * variable) : undefined;
    this.theory.addAtom(bounds?.ofTrue, bounds?.ofFalse);
    return variable;
  }

  private readonly meet = (term: Term): boolean => {
    if (term.kind === 'variable') return true;
    if (term.symbol.origin !== 'arithmetic') this.closure?.graph.intern(term);
    if (!isNumeric(term.sort)) this.opaque.add(term);
    else if (!term.symbol.interpreted) this.unknowns.sumOf({ terms: new Map([[term, 1]]), constant: 0 });
    else if (MAY_BE_OPAQUE.includes(term.symbol.name)) this.unknowns.sumOf(linearOf([term, 1]));
    return true;
  };
}

const argumentsOf = (term: Term): readonly Term[] => (term.kind === 'variable' ? [] : term.args);

/** The lemma that gives a comparison of constants its truth value. A true equation gets it from trichotomy. */
function decided(own: Atom, { constant, relation }: Constraint): Clause[] {
  const sign = Q.sign(constant);
  if (relation === '=') return sign === 0 ? [] : [farkas([own], [sign])];
  return [farkas([sign > 0 || (sign === 0 && relation === '<') ? own : not(own)], [1])];
}
