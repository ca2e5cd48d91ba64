/** Ground problems get interpolants without quantifiers: the proof is rebuilt so that nothing is left to lift. */
import {
  assignSides,
  type Clause,
  type Instance,
  instancesOf,
  mapTableau,
  type SideChoices,
  type SidedTableau,
  type Tableau,
} from '@craigtab/tableau';
import { type PureInstance, pureInstances } from './split-equalities.ts';

/** A closed tableau of ground instances, which may also use the axioms of equality among `clauses`. It yields turns. */
export type Refuter = (
  instances: readonly Instance[],
  clauses?: readonly Clause[],
) => Generator<unknown, Tableau | undefined>;

/**
 * A tableau whose clauses are each pure on their side, or the given one if it is so already or none is found. `clauses`
 * are ground, apart from the axioms of equality, of which each side has all for its symbols.
 */
export function* withoutMixedEquations(
  tableau: SidedTableau,
  clauses: readonly Clause[],
  refute: Refuter,
  choices: SideChoices,
): Generator<unknown, SidedTableau> {
  function* joined(pure: readonly PureInstance[]): Generator<unknown, SidedTableau | undefined> {
    const origin = { kind: 'formula', name: '' } as const;
    const found = yield* refute(
      pure.map(({ clause, literals, side }) => ({
        clause: clause ?? { literals, side, goal: false, origin },
        literals,
      })),
    );
    // Side assignment finds the axiom that each new clause is an instance of.
    return found && assignSides(keepingSides(found, origin), clauses, choices);
  }

  const pure = pureInstances(tableau, clauses);
  if (!pure) return tableau;
  const direct = yield* joined(pure);
  if (direct) return direct;
  // The proof is not in the form that congruence closure gives, so its input clauses are refuted again.
  const inputs = instancesOf(tableau).filter(({ clause }) => clause.origin.kind !== 'equality');
  const found = yield* refute(
    inputs,
    clauses.filter(({ origin }) => origin.kind === 'equality'),
  );
  const again = found ? assignSides(found, clauses, choices) : tableau;
  const split = pureInstances(again, clauses);
  return (split && (yield* joined(split))) ?? again;
}

function keepingSides(root: Tableau, made: Clause['origin']): Tableau {
  return mapTableau<Tableau, Tableau>(root, ({ clause }, children) =>
    typeof clause === 'object' && clause.origin === made ? { side: clause.side, children } : { clause, children },
  );
}
