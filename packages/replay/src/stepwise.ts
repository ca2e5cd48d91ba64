/**
 * A tableau that follows a ground derivation. The *lemma* for a clause is a tableau that is closed on each branch that
 * has the complements of the clause's literals. It is made by refuting those complements together with the premises,
 * and then putting the premises' lemmas, behind cuts, where the premises were used. Each lemma is built once and shared.
 */
import { refuteInstances } from '@craigtab/prover-sat';
import { complement, fold, type Literal } from '@craigtab/syntax';
import type { Clause, Instance, SearchEvent, Tableau, TableauNode } from '@craigtab/tableau';
import { mapTableau } from '@craigtab/tableau';
import type { GroundStep } from './ground-steps.ts';

const STEPS_PER_TURN = 10;

export function* refuteStepwise(root: GroundStep, clauses: readonly Clause[]): Generator<SearchEvent, Tableau, void> {
  const axioms = clauses.filter(({ origin }) => origin.kind === 'equality');
  const order: GroundStep[] = [];
  fold<GroundStep, number>(
    root,
    ({ premises }) => premises,
    (step) => order.push(step),
  );
  const lemmas = new Map<GroundStep, Tableau>();
  for (const step of order) {
    if (!('premises' in step.of)) continue;
    const expansions = new Map<Tableau['clause'], (children: readonly TableauNode[]) => Tableau>();
    const standIn = (literals: readonly Literal[], expand: (children: readonly TableauNode[]) => Tableau): Instance => {
      const clause: Clause = { literals, side: 'left', goal: false, origin: { kind: 'formula', name: 'lemma' } };
      expansions.set(clause, expand);
      return { clause, literals };
    };
    const instances = step.premises.map((premise): Instance => {
      const { of } = premise;
      const literals = premise.literals();
      if (!('premises' in of)) return { clause: of, literals };
      return standIn(literals, (children) => children.reduce(behindCut, lemmas.get(premise) as Tableau));
    });
    for (const literal of step.literals()) instances.push(standIn([complement(literal)], alreadyOnBranch));

    const lemma = mapTableau<Tableau, Tableau>(
      closed(yield* refuteInstances(instances, axioms)),
      ({ clause }, children) => expansions.get(clause)?.(children) ?? { clause, children },
    );
    lemmas.set(step, lemma);
    if (lemmas.size % STEPS_PER_TURN === 0) yield {};
  }
  return lemmas.get(root) as Tableau;
}

/** Instances that are satisfiable reveal a fault in the derivation. */
export function closed(tableau: Tableau | undefined): Tableau {
  if (!tableau) throw new Error('A step of the derivation does not follow from the instances of its premises.');
  return tableau;
}

/** Puts the complement of a node's literal on the branch of the lemma. For a leaf it is there already. */
function behindCut(lemma: Tableau, node: TableauNode): Tableau {
  return node.below ? { clause: 'cut', children: [node, { literal: complement(node.literal), below: lemma }] } : lemma;
}

/** A unit whose literal is on the branch adds nothing. As a leaf it shows that the branch has the complement too. */
function alreadyOnBranch([node]: readonly TableauNode[]): Tableau {
  return node.below ?? { clause: 'cut', children: [node, { literal: complement(node.literal) }] };
}
