import type { Location, Warning } from './errors.ts';
import type { Formula } from './logic/formula.ts';
import type { Functor } from './logic/functor.ts';

/** A named sentence of a problem. */
export interface Statement {
  /** Not always unique. */
  readonly name: string;
  /** All but `conjecture` are asserted. `negated_conjecture` marks a goal, and `hypothesis` what is close to one. */
  readonly role: 'axiom' | 'hypothesis' | 'conjecture' | 'negated_conjecture';
  /** It has no free variable. */
  readonly formula: Formula;
  /** The side that the text gives it, if the text has sides. */
  readonly side?: 'left' | 'right' | 'background';
  /** Its constants that are numbers of untyped TPTP. Those of a problem are equal just if their values are. */
  readonly numbers?: readonly Functor[];
  /** The names of the functions that head its `:pattern`s. Instances that match those are tried first. */
  readonly triggers?: readonly string[];
  readonly location?: Location;
  /** Where a quantified subformula first stands in the text. */
  readonly locate?: (subformula: Formula) => Location | undefined;
}

/** What a reader returns. */
export interface Problem {
  readonly name: string;
  readonly statements: readonly Statement[];
  readonly warnings?: readonly Warning[];
}

export const ROLES: readonly Statement['role'][] = ['axiom', 'hypothesis', 'conjecture', 'negated_conjecture'];
export const SIDES: readonly Statement['side'][] = ['left', 'right', 'background'];
