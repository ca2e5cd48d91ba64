import { didYouMean, InputError } from '@craigtab/syntax';
import type { Backend } from '@craigtab/tableau';
import { backendOf, capabilitiesOf, knownNames, PORTFOLIO } from '../backends/registry.ts';
import type { ProveOptions } from '../options.ts';
import type { Job } from '../pipeline/job.ts';
import type { Attempt } from './attempt.ts';
import { featuresOf } from './features.ts';
import { portfolio, preparationsFor } from './portfolio.ts';

/** The attempts that the options and the config ask for. A wrong name or option is an `InputError`. */
export async function chooseAttempts(job: Job, options: ProveOptions): Promise<Attempt[]> {
  if (options.tableau) return [await (await import('../proofs/saved-attempt.ts')).savedAttempt(job, options.tableau)];
  const backends = new Map(Object.entries(options.config?.backends ?? {}));
  const races = new Map(Object.entries(options.config?.races ?? {}));

  const configured = (attempt: Attempt): Attempt => {
    const { use = attempt.name, options: given } = backends.get(attempt.name) ?? {};
    const { takesGoals, isOwn } = capabilitiesOf(attempt.use);
    const goals = takesGoals && options.goals ? { goals: options.goals } : undefined;
    const own = isOwn && use !== attempt.use ? undefined : given;
    return { ...attempt, options: { ...attempt.options, ...own, ...goals } };
  };
  const attemptsOf = (choice: string | Backend): Attempt[] => {
    if (typeof choice === 'object') return [{ name: choice.name, use: choice, share: 1 }];
    if (choice === PORTFOLIO) return portfolio(featuresOf(job)).map(configured);
    if (!backends.has(choice) && !knownNames().includes(choice)) {
      const names = [PORTFOLIO, ...knownNames(), ...backends.keys(), ...races.keys()];
      throw new InputError(`There is no backend ${JSON.stringify(choice)}.${didYouMean(choice, names)}`);
    }
    const use = backends.get(choice)?.use ?? choice;
    return preparationsFor(use, featuresOf(job)).map((preparation) =>
      configured({ ...preparation, name: choice, use }),
    );
  };

  const named = [options.prover ?? options.config?.default ?? PORTFOLIO].flat();
  const chosen = named.flatMap<string | Backend>((choice) =>
    typeof choice === 'string' ? (races.get(choice) ?? choice) : choice,
  );
  if (chosen.length === 0) throw new InputError('The list of backends is empty.');
  const attempts = [...new Set(chosen)]
    .flatMap(attemptsOf)
    .map((attempt): Attempt => (job.hasTheory ? { ...attempt, theories: job.theories } : attempt));

  // Modules from elsewhere are loaded only in their workers, where they can do no harm.
  for (const attempt of attempts) {
    const { isProgram, isOwn } = capabilitiesOf(attempt.use);
    if (!isProgram && !(isOwn && (options.config?.backends || options.goals))) continue;
    const reason = await (await backendOf(attempt)).unavailable?.();
    if (reason && attempts.every(({ name }) => name === attempt.name))
      throw new InputError(`The backend ${attempt.name} cannot run here: ${reason}`);
  }
  return attempts;
}
