import type { Logic, Partition } from './logic.ts';

/** What is left to do for a command once the script has read it. Names are spelled as in a reply. */
export type Request<L extends Logic> =
  /** `changed`: the assertions have. `noted`: the command needs no more, and leaves them as they are. */
  | {
      readonly kind:
        | 'changed'
        | 'noted'
        | 'reset'
        | 'exit'
        | 'get-unsat-core'
        | 'get-unsat-assumptions'
        | 'unsupported';
    }
  | { readonly kind: 'error'; readonly error: PlacedError }
  | { readonly kind: 'check-sat'; readonly assumptions: readonly L['statement'][]; written(at: number): string }
  /** The reply is a `list` of formulas, one that is `tagged` with `interpolants`, or just the `one` formula. */
  | {
      readonly kind: 'get-interpolants';
      readonly partitions: readonly Partition<L>[];
      readonly reply: 'list' | 'tagged' | 'one';
    }
  /** Z3's command for two formulas, which has nothing to do with the assertions. */
  | { readonly kind: 'interpolate'; readonly partitions: readonly Partition<L>[] }
  /** cvc5's command: the assertions are to entail the goal, of which this is the negation. */
  | { readonly kind: 'get-interpolant'; readonly name: string; readonly negatedGoal: L['statement'] }
  /** `get-model` and `get-value`. */
  | { readonly kind: 'evaluate'; readonly reply: (model: L['model'], checkpoint?: () => void) => string }
  | { readonly kind: 'set-option'; readonly option: string; readonly value: string }
  | { readonly kind: 'get-option' | 'get-info'; readonly keyword: string }
  /** The reply follows from the script alone. */
  | { readonly kind: 'reply'; readonly text: string };

interface PlacedError {
  readonly message: string;
  readonly location?: { readonly file: string; readonly line: number; readonly column: number };
}

/** What a session asks of the script that it answers. */
export interface Script<L extends Logic> {
  /** The assertions in force. One without `:named` has an empty name. */
  readonly assertions: readonly L['statement'][];
  /** How many levels are pushed. */
  readonly levels: number;
  /** A command in force was not understood, so the assertions are not all that was meant. */
  readonly incomplete: boolean;
  /** The statement as the solver gets it; the same object each time. */
  forSolver(statement: L['statement']): L['statement'];
  /** Spells a formula or a name as the script does. */
  write(item: L['formula'] | string): string;
  /** Why a formula cannot be the reply under the script's logic, if it cannot. */
  faultIn(formula: L['formula']): string | undefined;
  /** Whether an error says that a limit was reached, after which the session can go on. */
  isLimit(error: unknown): error is Error;
}
