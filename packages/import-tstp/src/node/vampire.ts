import { defineBackend } from '@craigtab/tableau';
import { probe, searchWith, secondsFor } from './outside-prover.ts';

/** These would bring symbols into the refutation that the clauses lack. Forced options also bind a portfolio. */
const NO_NEW_SYMBOLS = 'avatar=off:inequality_splitting=0:general_splitting=off:equality_proxy=off';

/** Version 4 names the axioms only if asked. Version 5 always does, and lacks the option. */
const WITH_AXIOM_NAMES = ['--ignore_missing', 'on', '--output_axiom_names', 'on'];

/** The backend that runs Vampire and replays its refutation. */
export const vampire = defineBackend({
  name: 'vampire',
  description: 'Vampire, as an outside program',
  options: {
    program: { description: 'The name or path of the program', default: 'vampire' },
    arguments: { description: 'The arguments that choose its strategy', default: [] },
  },
  isComplete: () => true,
  search(clauses, budget, options) {
    const command = [
      options.program,
      ...options.arguments,
      ...['--input_syntax', 'tptp', '--proof', 'tptp', ...WITH_AXIOM_NAMES],
      ...['--avatar', 'off', '--forced_options', NO_NEW_SYMBOLS, '--time_limit', String(secondsFor(budget) ?? 0)],
    ];
    return searchWith([{ command, share: 1 }], clauses, budget);
  },
  unavailable: ({ program }) => probe(program),
});
