import { DiscriminationTree } from '../indexes/discrimination-tree.ts';
import type { Matcher } from '../terms/matcher.ts';
import type { Ordering } from '../terms/ordering.ts';
import { type AppliedRule, collectSubterms, EQUAL, type Term, TooLarge } from '../terms/term-bank.ts';
import type { Clause, RewriteRule } from './clause.ts';

/** A small term can be exponentially many steps from its normal form. Its clause is then discarded. */
const MOST_WORK = 2_000_000;

/** Demodulation: ordered rewriting with the active unit equations. Each shared term is rewritten once. */
export class Rewriter {
  readonly #rules: DiscriminationTree<RewriteRule>;
  #redex: Term | undefined;
  #deadline = 0;

  constructor(
    readonly ordering: Ordering,
    readonly matcher: Matcher,
  ) {
    this.#rules = new DiscriminationTree(ordering.bank, (rule) => this.applies(rule, this.#redex as Term));
  }

  /** Adds the rules of a positive unit equation, and returns them. */
  add(clause: Clause): RewriteRule[] {
    const { args } = clause.literals[0];
    const rules: RewriteRule[] = [];
    for (const [left, right] of [args, args.toReversed()]) {
      if (left.head < 0 || (right.variables & ~left.variables) !== 0 || this.ordering.greater(right, left)) continue;
      const rule = { clause, left, right, oriented: this.ordering.greater(left, right) };
      this.#rules.insert(left.head, left.args, rule);
      rules.push(rule);
    }
    return rules;
  }

  /** Whether the rule makes the term smaller at the top. The matcher is left holding the substitution. */
  applies({ left, right, oriented }: RewriteRule, term: Term): boolean {
    return (
      this.matcher.matches(left, term) && (oriented || this.ordering.greater(term, this.matcher.instantiate(right)))
    );
  }

  /** The clause in normal form. */
  rewrite(parent: Clause): Clause {
    if (this.#rules.insertions === 0) return parent;
    this.#deadline = this.ordering.bank.work + MOST_WORK;
    const { literals } = parent;
    let rewritten: Term[] | undefined;
    for (let at = 0; at < literals.length; at++) {
      const literal = literals[at];
      const normal = isUnitEquation(parent) ? this.#unitEquation(literal) : this.#inArgs(literal);
      if (normal === literal) continue;
      rewritten ??= literals.slice();
      rewritten[at] = normal;
    }
    const clause = rewritten ? parent.simplifiedTo(rewritten, { rule: 'rewriting', parent }) : parent;
    const further = isUnitEquation(clause) ? this.#pastRetiredRules(clause) : undefined;
    return further ? this.rewrite(further) : clause;
  }

  /** The clause with one redex of the rule replaced, if that is allowed. It does not use the terms' reducts. */
  demodulate(parent: Clause, redex: Term, by: RewriteRule): Clause | undefined {
    if (!this.applies(by, redex)) return undefined;
    const reduct = this.matcher.instantiate(by.right);
    const sides = isUnitEquation(parent) ? parent.literals[0].args : [];
    if (sides.includes(redex) && !this.#mayRewriteSide(redex, reduct, sides[1 - sides.indexOf(redex)], by))
      return undefined;
    const replaced = (term: Term): Term => {
      if (term === redex) return reduct;
      return term.size > redex.size ? this.ordering.bank.make(term.head, term.args.map(replaced)) : term;
    };
    return parent.simplifiedTo(parent.literals.map(replaced), { rule: 'demodulation', parent, redex, by });
  }

  /** A side whose reduct came from a retired rule is searched for a redex of an active one. */
  #pastRetiredRules(equation: Clause): Clause | undefined {
    for (const side of equation.literals[0].args) {
      if (!side.rule?.clause.retired) continue;
      const subterms = new Set<Term>();
      collectSubterms(side, subterms);
      for (const term of subterms) {
        this.#redex = term;
        const rule = this.#rules.find(term.head, term.args);
        const rewritten = rule && this.demodulate(equation, term, rule);
        if (rewritten) return rewritten;
      }
    }
    return undefined;
  }

  #inArgs(term: Term): Term {
    let args: Term[] | undefined;
    for (let at = 0; at < term.args.length; at++) {
      let normal = term.args[at];
      for (let next = this.#step(normal); next !== undefined; next = this.#step(normal)) normal = next;
      if (normal === term.args[at]) continue;
      args ??= term.args.slice();
      args[at] = normal;
    }
    return args ? this.ordering.bank.make(term.head, args) : term;
  }

  /** The next term on the way to the normal form, innermost first. */
  #step(term: Term): Term | undefined {
    if (++this.ordering.bank.work > this.#deadline) throw new TooLarge();
    if (term.reduct !== undefined || term.head < 0 || term.normalFor === this.#rules.insertions) return term.reduct;
    const inner = this.#inArgs(term);
    if (inner !== term) term.reduct = inner;
    else {
      this.#redex = term;
      const rule = this.#rules.find(term.head, term.args, term.normalFor);
      if (rule) term.reduct = this.matcher.instantiate(rule.right);
      else term.normalFor = this.#rules.insertions;
      term.rule = rule;
    }
    return term.reduct;
  }

  #unitEquation(equation: Term): Term {
    const [left, right] = equation.args;
    const reduced = this.#side(left, right);
    const other = this.#side(right, reduced);
    return reduced === left && other === right
      ? equation
      : this.ordering.bank.make(EQUAL, [this.#side(reduced, other), other]);
  }

  #side(start: Term, otherSide: Term): Term {
    let side = start;
    for (let next = this.#step(side); next !== undefined && side !== otherSide; next = this.#step(side)) {
      if (side.rule && !this.#mayRewriteSide(side, next, otherSide, side.rule)) break;
      side = next;
    }
    return side;
  }

  /**
   * Completeness forbids rewriting s = t by a variant of s = r, unless r is no greater than t. Nor may a retired rule
   * be used, for s = t may be all that is left of it.
   */
  #mayRewriteSide(side: Term, reduct: Term, otherSide: Term, { clause, left }: AppliedRule): boolean {
    if (clause.retired) return false;
    const variant = left.size === side.size && this.matcher.matches(side, left);
    return !variant || reduct === otherSide || this.ordering.greater(otherSide, reduct);
  }
}

function isUnitEquation({ literals }: Clause): boolean {
  return literals.length === 1 && literals[0].head === EQUAL;
}
