/**
 * Definitions by polarity (Plaisted and Greenbaum). Where distributing ∨ over ∧ would grow a formula, a subformula φ
 * gives way to a definer d(x̄), and ∀x̄ (d(x̄) → φ) is asserted. If ¬φ is named too, it becomes ¬d(x̄).
 */
import {
  and,
  atom,
  complement,
  connective,
  type Formula,
  type Functor,
  forall,
  isLiteral,
  type Literal,
  numberedVariable,
  or,
  quantified,
  type Recursion,
  recurse,
  subformulasOf,
  substitute,
  type Variable,
  withParts,
} from '@craigtab/syntax';
import type { FreshSymbols } from './fresh-symbols.ts';
import type { Normalizer } from './normal-form.ts';

/** A formula without equivalences, and the size of its clausal form. */
interface Measured {
  readonly formula: Formula;
  readonly clauses: number;
  readonly literals: number;
  /** None of its literals is positive. */
  readonly negative: boolean;
}

interface Definer {
  readonly symbol: Functor;
  readonly positive: boolean;
}

/** Beyond this many atoms, subformulas are compared as written and not up to the names of variables. */
const LARGEST_RENAMED = 64;
/** A subformula with more literals is named when it is met again, so that a graph is not unfolded into a tree. */
export const LARGEST_REPEATED = 256;
const LARGEST_SHARED = 2;

/** The definers of one side. */
export class Definitions {
  readonly #measured = new Map<Formula, Measured>();
  readonly #definers = new Map<Formula, Definer>();
  #pending: Formula[] = [];
  #shared = new Set<Formula>();

  /**
   * `growth` is the number of literals that distribution may add to one disjunction. With `namesShared`, a subformula that
   * has several places is named at all of them, unless it is tiny.
   */
  constructor(
    private readonly normalizer: Normalizer,
    private readonly fresh: FreshSymbols,
    private readonly growth: number,
    private readonly namesShared = false,
  ) {}

  /** The sentence, and then the definitions that are new with it. All are in negation normal form. */
  sentencesFor(sentence: Formula): Formula[] {
    this.#pending = [];
    const normal = this.normalizer.normal(sentence);
    if (this.namesShared) this.#shared = sharedIn(normal);
    const { formula } = recurse(this.#visit(normal));
    return [formula, ...this.#pending];
  }

  *#visit(formula: Formula): Recursion<Measured> {
    if (isLiteral(formula)) return measuredLiteral(formula);
    const known = this.#measured.get(formula);
    const result = known ?? (yield* this.#measure(formula));
    this.#measured.set(formula, result);
    const most = this.#shared.has(formula) ? LARGEST_SHARED : known ? LARGEST_REPEATED : Number.POSITIVE_INFINITY;
    return result.literals > most ? this.#name(formula, result) : result;
  }

  *#measure(formula: Formula): Recursion<Measured> {
    if (formula.kind === 'forall' || formula.kind === 'exists') {
      const body = yield this.#visit(formula.body);
      return { ...body, formula: quantified(formula.kind, formula.variables, body.formula) };
    }
    if (formula.kind !== 'and' && formula.kind !== 'or') return yield this.#visit(this.#expanded(formula));
    const parts: Measured[] = [];
    for (const operand of formula.operands)
      parts.push(isLiteral(operand) ? measuredLiteral(operand) : yield this.#visit(operand));
    if (formula.kind === 'or') this.#limitGrowth(formula.operands, parts);
    const clauses = formula.kind === 'or' ? product(parts) : sum(parts, (part) => part.clauses);
    return {
      formula: connective(
        formula.kind,
        parts.map((part) => part.formula),
      ),
      clauses,
      literals: sum(parts, (part) =>
        formula.kind === 'or' ? (part.literals * clauses) / part.clauses : part.literals,
      ),
      negative: parts.every((part) => part.negative),
    };
  }

  /** An equivalence or its negation as a conjunction of two disjunctions. */
  #expanded(formula: Formula): Formula {
    const [left, right] = subformulasOf(formula.kind === 'not' ? formula.operand : formula);
    const [notLeft, notRight] = [this.normalizer.normal(left, false), this.normalizer.normal(right, false)];
    if (formula.kind === 'not') return and([or([left, right]), or([notLeft, notRight])]);
    return and([or([notLeft, right]), or([left, notRight])]);
  }

  /** Distributes over the operands with the fewest clauses for as long as the growth allows, and names the rest. */
  #limitGrowth(operands: readonly Formula[], parts: Measured[]): void {
    const splitting = [...parts.keys()]
      .filter((at) => parts[at].clauses > 1)
      .sort((a, b) => parts[a].clauses - parts[b].clauses);
    let clauses = 1;
    let literals = sum(parts, (part) => (part.clauses > 1 ? 1 : part.literals));
    let undistributed = literals;
    for (const at of splitting) {
      const part = parts[at];
      const distributed = (literals - clauses) * part.clauses + part.literals * clauses;
      // A definition costs one literal in each of its clauses, so growth up to that is free.
      const named = undistributed + part.literals + part.clauses;
      const grows = distributed - named > this.growth || part.clauses > this.growth + 2;
      if (grows || isNestedEquivalence(operands[at])) parts[at] = this.#name(operands[at], part);
      else [clauses, literals, undistributed] = [clauses * part.clauses, distributed, named];
    }
  }

  #name(original: Formula, measured: Measured): Measured {
    const variables = this.normalizer.freeIn(original);
    const key = this.#key(original);
    const known = this.#definers.get(key);
    // A negative definer for a negative subformula keeps a Horn formula Horn.
    const definer = known ??
      this.#definerOfNegation(original) ?? {
        symbol: this.fresh.definer(variables.map(({ sort }) => sort)),
        positive: !measured.negative,
      };
    const head = atom(definer.symbol, variables);
    const literal = definer.positive ? head : complement(head);
    if (!known) {
      this.#definers.set(key, definer);
      this.#pending.push(forall(variables, or([complement(literal), measured.formula])));
    }
    return measuredLiteral(literal);
  }

  #definerOfNegation(formula: Formula): Definer | undefined {
    const negation = this.normalizer.normal(formula, false);
    const [own, other] = [this.normalizer.freeIn(formula), this.normalizer.freeIn(negation)];
    if (own.length !== other.length || own.some((free, at) => free !== other[at])) return undefined;
    const definer = this.#definers.get(this.#key(negation));
    return definer && { symbol: definer.symbol, positive: !definer.positive };
  }

  /** The same for subformulas that differ only in the names of their variables. */
  #key(formula: Formula): Formula {
    if (formula.ground || formula.size > LARGEST_RENAMED) return formula;
    let count = 0;
    const numbering = (variables: readonly Variable[]): [Variable, Variable][] =>
      variables.map((old) => [old, numberedVariable(count++, old.sort)]);

    function* renamed(node: Formula, names: ReadonlyMap<Variable, Variable>): Recursion<Formula> {
      if (node.kind === 'atom') return substitute(node, names);
      if (node.kind === 'forall' || node.kind === 'exists') {
        const bound = numbering(node.variables);
        return quantified(
          node.kind,
          bound.map(([, name]) => name),
          yield renamed(node.body, new Map([...names, ...bound])),
        );
      }
      const parts: Formula[] = [];
      for (const part of subformulasOf(node)) parts.push(yield renamed(part, names));
      return withParts(node, parts);
    }

    return recurse(renamed(formula, new Map(numbering(this.normalizer.freeIn(formula)))));
  }
}

function sharedIn(root: Formula): Set<Formula> {
  const [seen, shared] = [new Set([root]), new Set<Formula>()];
  for (const formula of seen)
    for (const part of subformulasOf(formula)) if (!isLiteral(part)) (seen.has(part) ? shared : seen).add(part);
  return shared;
}

/** Each further level of such a nest would double the clauses. */
function isNestedEquivalence(formula: Formula): boolean {
  const operandsOf = (part: Formula): readonly Formula[] => {
    const bare = part.kind === 'not' ? part.operand : part;
    return bare.kind === 'iff' ? bare.operands : [];
  };
  return operandsOf(formula).some((operand) => operandsOf(operand).length > 0);
}

function measuredLiteral(literal: Literal): Measured {
  return { formula: literal, clauses: 1, literals: 1, negative: literal.kind === 'not' };
}

const sum = (parts: readonly Measured[], of: (part: Measured) => number): number =>
  parts.reduce((total, part) => total + of(part), 0);
const product = (parts: readonly Measured[]): number => parts.reduce((total, part) => total * part.clauses, 1);
