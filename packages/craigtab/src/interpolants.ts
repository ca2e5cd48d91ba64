/** Different tableaux give different interpolants (the paper's section 13.1). */
import { connective, type Formula, fold, subformulasOf, withParts } from '@craigtab/syntax';
import type { Input, InterpolateOptions } from './options.ts';
import { solve } from './pipeline/solve.ts';
import type { Interpolated, InterpolateResult } from './results.ts';

/** The options of `interpolants`. */
export interface AlternativeOptions extends InterpolateOptions {
  /** The most interpolants to look for. */
  readonly limit?: number;
  /** With a cost, all are found first and then yielded cheapest first. Without, each is yielded as it is found. */
  readonly cost?: (interpolant: Formula) => number;
}

/** The search ends when this many tableaux in a row give nothing new. */
const MOST_REPEATS = 60;

/**
 * Yields interpolants that differ in more than the order of their parts, for as long as further tableaux give new ones
 * and there is time. If there is none, it yields one result that says why. Leaving the loop ends the search.
 */
export async function* interpolants(
  input: Input,
  options: AlternativeOptions = {},
): AsyncGenerator<InterpolateResult, void> {
  const { cost, limit = Number.POSITIVE_INFINITY } = options;
  const seen = new Set<Formula>();
  const ranked: { result: Interpolated; cost: number }[] = [];
  let repeats = 0;
  for await (const found of solve(input, { kind: options.kind ?? 'craig', each: true }, options)) {
    const result = found as InterpolateResult;
    if (result.status !== 'proved') return yield result;
    const key = withoutOrder(result.interpolant);
    repeats = seen.has(key) ? repeats + 1 : 0;
    seen.add(key);
    if (repeats === 0 && cost) ranked.push({ result, cost: cost(result.interpolant) });
    else if (repeats === 0) yield result;
    if (seen.size >= limit || repeats >= MOST_REPEATS) break;
  }
  for (const { result } of ranked.sort((a, b) => a.cost - b.cost)) yield result;
}

function withoutOrder(formula: Formula): Formula {
  return fold<Formula, Formula>(formula, subformulasOf, (node, parts) => {
    if (node.kind === 'and' || node.kind === 'or')
      return connective(
        node.kind,
        parts.sort((a, b) => a.id - b.id),
      );
    return node.kind === 'atom' ? node : withParts(node, parts);
  });
}
