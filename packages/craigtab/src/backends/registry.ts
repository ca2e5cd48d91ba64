/** The only place that knows backends by name. Each is loaded when it is first used. */
import type { ChaseOptions } from '@craigtab/prover-chase';
import type { Refuter } from '@craigtab/purify';
import { InputError } from '@craigtab/syntax';
import type { Backend, BackendFactory } from '@craigtab/tableau';
import { host } from '#host';
import { importModule } from '../import-module.ts';
import type { Attempt } from '../portfolio/attempt.ts';
import type { Capabilities, Preparation, Profile } from './profile.ts';

/** Below this many formulas, selecting axioms gains nothing. */
const MANY_FORMULAS = 24;
/** Saturation weighs clauses by their nearness to the goal, so it needs a selection only for far more. */
const TOO_MANY_TO_SATURATE = 150;
const SELECTIONS: readonly Preparation[] = [
  { preprocess: 'simplify', select: { tolerance: 1.5, depth: 3 }, share: 0.1, after: 100 },
  { preprocess: 'simplify', select: { tolerance: 1.2, depth: 5 }, share: 0.2, after: 50 },
];

/** The provers that need nothing but craigtab. */
export const BUILT_IN = new Map<string, Profile>([
  [
    'connection',
    {
      load: async () => (await import('@craigtab/prover-connection')).connection,
      isOwn: true,
      takesGoals: true,
      shortProofs: 1,
      shares: { access: 0.2, horn: 0.3, functionFree: 0.15, general: 0.08 },
      preparations: ({ formulas }) => [
        { preprocess: 'delete', share: 0.35 },
        { definitions: 'eager', preprocess: 'eliminate', share: 0.35, after: 30 },
        ...(formulas < MANY_FORMULAS ? [] : SELECTIONS),
      ],
    },
  ],
  [
    'hyper',
    {
      load: async () => (await import('@craigtab/prover-hyper')).hyper,
      isOwn: true,
      shortProofs: 2,
      shares: {
        access: 1,
        horn: 0.4,
        groundEquality: 0.6,
        large: 1,
        equational: 0.1,
        functionFree: 0.3,
        general: 0.1,
      },
      leads: ['access', 'horn', 'large'],
      preparations: () => [{ preprocess: 'delete', share: 1 }],
    },
  ],
  [
    'saturation',
    {
      load: async () => (await import('@craigtab/prover-saturation')).saturation,
      isOwn: true,
      shortProofs: 3,
      shares: { access: 0.2, horn: 1.2, groundEquality: 0.2, large: 1, equational: 1, functionFree: 0.8, general: 1.7 },
      leads: ['equational'],
      preparations: ({ formulas }) => [
        { preprocess: 'eliminate', share: 1 },
        ...(formulas < TOO_MANY_TO_SATURATE ? [] : SELECTIONS),
      ],
    },
  ],
  [
    'sat',
    {
      load: async () => (await import('@craigtab/prover-sat')).sat,
      isOwn: true,
      shortProofs: 4,
      shares: {
        access: 0.4,
        horn: 0.3,
        ground: 1,
        groundEquality: 1,
        large: 0.2,
        equational: 0.2,
        functionFree: 1,
        general: 1.8,
      },
      leads: ['ground', 'groundEquality', 'functionFree', 'general'],
      preparations: () => [{ preprocess: 'delete', share: 1 }],
    },
  ],
  [
    'models',
    {
      load: async () => (await import('@craigtab/prover-sat')).finiteModels,
      isOwn: true,
      findsModels: true,
      shares: { access: 0.2, horn: 0.1, large: 0.1, equational: 0.2, functionFree: 0.3, general: 0.3 },
      // A mistaken conjecture mostly has a very small countermodel.
      preparations: () => [{ share: 1, opening: 4 }],
    },
  ],
  [
    'arithmetic',
    {
      load: async () => (await import('@craigtab/prover-arithmetic')).arithmetic,
      isOwn: true,
      keepsTime: true,
      shares: { arithmetic: 1 },
      leads: ['arithmetic'],
    },
  ],
]);

/** The provers that the stages after the search, and the search for plans, have a use for. None of them waits. */
export const ASSISTANTS = {
  /** Decides ground instances. */
  groundRefuter: async (): Promise<Refuter> => (await import('@craigtab/prover-sat')).refuteInstances,
  /** Begins with the ground clauses, and so profits from instances that are known to matter. */
  instanceBased: (): Promise<Backend> => backendOf({ use: 'sat' }),
  /** The best on small problems of any form. */
  allRound: (): Promise<Backend> => backendOf({ use: 'saturation' }),
  /** Starts with a strategy that takes in the input clauses only as it needs them, which suits a single turn. */
  brief: (): Promise<Backend> => backendOf({ use: 'saturation', options: { skip: 2 } }),
  arithmetic: (options = {}): Promise<Backend> => backendOf({ use: 'arithmetic', options }),
  /** For the clauses of relativized formulas. */
  relativized: async (options: ChaseOptions): Promise<Backend> =>
    (await import('@craigtab/prover-chase')).chase(options),
};

/** The name of the default: all built-in provers, in an order that suits the problem. */
export const PORTFOLIO = 'portfolio';

export function capabilitiesOf(use: Attempt['use']): Capabilities {
  return typeof use === 'string' ? (BUILT_IN.get(use) ?? { isProgram: host.programs.has(use) }) : {};
}

/** The names that need no config. */
export const knownNames = (): string[] => [...BUILT_IN.keys(), ...host.programs.keys()];

/** The factory of a built-in backend, or the default export of a module. */
export async function factoryOf(use: string): Promise<BackendFactory> {
  const known = BUILT_IN.get(use)?.load ?? host.programs.get(use);
  if (known) return known();
  const { default: factory } = await importModule(use);
  if (typeof factory !== 'function') throw new InputError(`The default export of ${use} is not a backend factory.`);
  return factory as BackendFactory;
}

export async function backendOf({ use, options }: Pick<Attempt, 'use' | 'options'>): Promise<Backend> {
  return typeof use === 'string' ? (await factoryOf(use))(options as Parameters<BackendFactory>[0]) : use;
}
