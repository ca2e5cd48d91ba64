import { defineBackend } from '@craigtab/tableau';
import { probe, searchWith, secondsFor } from './outside-prover.ts';

const QUEUES = [
  '4*ConjectureRelativeSymbolWeight(ConstPrio,0.2,100,100,100,100,1.5,1.5,1.5)',
  '2*ConjectureRelativeSymbolWeight(SimulateSOS,0.5,100,100,100,100,1.5,1.5,1)',
  '1*FIFOWeight(ConstPrio)',
  '2*Refinedweight(PreferGround,2,1,1.5,1.1,1)',
];
const COMMON =
  '--simul-paramod --forward-context-sr --destructive-er-aggressive --destructive-er --prefer-initial-clauses -Garity';

/** What `--auto` picks depends on how the problem was clausified, so two fixed goal-directed strategies back it up. */
function schedule(): { strategy: readonly string[]; share: number }[] {
  const common = [...COMMON.split(' '), `-H(${QUEUES.join()})`];
  return [
    { strategy: ['--auto'], share: 0.45 },
    { strategy: [...common, '-tKBO6', '-WPSelectComplexExceptUniqMaxHorn'], share: 0.27 },
    { strategy: [...common, '-tLPO4', '-WSelectNewComplexAHP'], share: 0.28 },
  ];
}

/** The backend that runs the E prover and replays its refutation. */
export const eprover = defineBackend({
  name: 'eprover',
  description: 'The E prover, as an outside program',
  options: {
    program: { description: 'The name or path of the program', default: 'eprover' },
    arguments: {
      description: 'The arguments that choose its strategy; with none, three strategies share the time',
      default: [],
    },
  },
  isComplete: () => true,
  search(clauses, budget, options) {
    const seconds = secondsFor(budget);
    const limit = seconds ? [`--cpu-limit=${seconds}`] : [];
    const strategies = options.arguments.length > 0 ? [{ strategy: options.arguments, share: 1 }] : schedule();
    const invocations = strategies.map(({ strategy, share }) => ({
      command: [options.program, ...strategy, '--silent', '--tstp-format', '--proof-object', ...limit],
      share,
    }));
    return searchWith(invocations, clauses, budget);
  },
  unavailable: ({ program }) => probe(program),
});
