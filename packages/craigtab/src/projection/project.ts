import type { Problem } from '@craigtab/syntax';
import type { ProjectOptions, ProjectResult } from './project-types.ts';

/** The strongest consequence of a formula in some of its symbols: the interpolant that fits every G over those. */
export async function project(input: string | Problem, options: ProjectOptions): Promise<ProjectResult> {
  return (await import('./find-projection.ts')).findProjection(input, options);
}
