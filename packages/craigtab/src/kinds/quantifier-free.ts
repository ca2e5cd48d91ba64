/** Ground problems get interpolants without quantifiers: the proof is rebuilt so that nothing is left to lift. */
import { splitEqualities } from '@craigtab/interpolate';
import { refuteInstances } from '@craigtab/prover-sat';
import type { Checkpoint, Formula } from '@craigtab/syntax';
import { areGround, assignSides, type Clause, checkTableau, instancesOf, type SidedTableau } from '@craigtab/tableau';
import type { Choices } from '../options.ts';
import type { Kind } from './kind.ts';

interface Proof {
  readonly tableau: SidedTableau;
  readonly clauses: readonly Clause[];
}

/** The kind, with that step for problems whose clauses are ground, apart from the axioms of equality. */
export function quantifierFree(kind: Kind): Kind {
  return {
    ...kind,
    interpolants(tableau, problem, ...rest) {
      // Without equality each instance is an input clause, so the sides meet only in what they share.
      const applies = problem.clauses.some(({ origin }) => origin.kind === 'equality') && areGround(problem.clauses);
      return applies ? fromPureProof(kind, tableau, problem, ...rest) : kind.interpolants(tableau, problem, ...rest);
    },
  };
}

function* fromPureProof(
  kind: Kind,
  ...[tableau, problem, choices, checkpoint]: Parameters<Kind['interpolants']>
): Generator<Formula | undefined, void> {
  const { entailment } = problem;
  const pure = yield* purified({ tableau, clauses: problem.clauses }, choices, checkpoint);
  let found = false;
  for (const interpolant of kind.interpolants(
    pure.tableau,
    { entailment, clauses: pure.clauses },
    choices,
    checkpoint,
  )) {
    if (interpolant && (!interpolant.ground || kind.fault(interpolant, entailment))) continue;
    found ||= interpolant !== undefined;
    yield interpolant;
  }
  // Splitting the axiom of a predicate can add a polarity that is not shared. Then a quantifier is the lesser evil.
  if (!found) yield* kind.interpolants(tableau, problem, choices, checkpoint);
}

function* purified(proof: Proof, choices: Choices, checkpoint: Checkpoint): Generator<undefined, Proof> {
  const split = splitEqualities(proof.tableau, proof.clauses);
  if (!split) return proof;
  const direct = yield* refuted(split, [], choices, checkpoint);
  if (direct) return direct;
  // The proof is not in the form that congruence closure gives, so its input clauses are refuted again.
  const used = new Set(instancesOf(proof.tableau).map(({ clause }) => clause));
  const inputs = [...used].filter(({ origin }) => origin.kind !== 'equality');
  const axioms = proof.clauses.filter(({ origin }) => origin.kind === 'equality');
  const again = (yield* refuted(inputs, axioms, choices, checkpoint)) ?? proof;
  const clauses = splitEqualities(again.tableau, proof.clauses);
  return (clauses && (yield* refuted(clauses, [], choices, checkpoint))) ?? again;
}

function* refuted(
  ground: readonly Clause[],
  axioms: readonly Clause[],
  choices: Choices,
  checkpoint: Checkpoint,
): Generator<undefined, Proof | undefined> {
  const search = refuteInstances(
    ground.map((clause) => ({ clause, literals: clause.literals })),
    axioms,
  );
  let step = search.next();
  for (; !step.done; step = search.next()) yield;
  if (!step.value) return undefined;
  const clauses = [...ground, ...axioms];
  const tableau = assignSides(step.value, clauses, { ambiguous: choices.ambiguousSide });
  checkpoint();
  checkTableau(tableau, clauses);
  return { tableau, clauses };
}
