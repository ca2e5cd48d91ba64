import {
  type BindingPattern,
  bindingPatterns,
  covers,
  type Entailment,
  type Formula,
  type Functor,
  InputError,
  relativize,
  type Statement,
  writeBindingPattern,
} from '@craigtab/syntax';

/**
 * Why a sentence lacks the form or the binding patterns of an access interpolant, or nothing if it has both. A side
 * that is not relativized is an `InputError`.
 */
export function accessFault(interpolant: Formula, { left, right, background }: Entailment): string | undefined {
  const offered = new Map<Functor, BindingPattern[]>();
  const offer = (sign: BindingPattern['sign'], statements: readonly Statement[]): void => {
    for (const pattern of statements.flatMap((statement) => bindingPatterns(relativize(statement)))) {
      if (pattern.sign !== '-') continue;
      if (!offered.has(pattern.predicate)) offered.set(pattern.predicate, []);
      offered.get(pattern.predicate)?.push({ ...pattern, sign });
    }
  };
  offer('-', [...left, ...background]);
  // The existential patterns of G are the universal ones of ¬G.
  offer('+', [...right, ...background]);

  let needed: BindingPattern[];
  try {
    needed = bindingPatterns(relativize({ name: 'interpolant', role: 'axiom', formula: interpolant }));
  } catch (error) {
    if (error instanceof InputError) return `it is not relativized. ${error.message.replace(/\.$/, '')}`;
    throw error;
  }
  const uncovered = needed.find((pattern) => !offered.get(pattern.predicate)?.some((each) => covers(each, pattern)));
  if (!uncovered) return undefined;
  return `no binding pattern of ${uncovered.sign === '+' ? 'G' : 'F'} covers ${writeBindingPattern(uncovered)}`;
}
