import { InputError } from '@craigtab/syntax';
import {
  assignSides,
  type Backend,
  type Clause,
  describeTableauError,
  mapTableau,
  type Search,
  type Tableau,
  TableauError,
  tableauFromJson,
} from '@craigtab/tableau';
import type { SavedProof } from '../options.ts';
import type { Job } from '../pipeline/job.ts';
import type { Attempt, Definitions } from '../portfolio/attempt.ts';
import { recordedClausification } from './recorded-clausification.ts';

const VARIANTS: readonly Definitions[] = ['balanced', 'eager', 'sparing'];
const ONE_PROOF_ONLY = { status: 'gave-up', reason: 'holds one proof only' } as const;

/** A given proof as a backend that finds just it. A proof that does not fit the problem is an `InputError`. */
export async function savedAttempt(job: Job, saved: Tableau | SavedProof): Promise<Attempt> {
  const recorded = recordedClausification(saved)?.definitions;
  const variants = (read: (clauses: readonly Clause[]) => Tableau): Attempt =>
    tableauAttempt(
      job,
      recorded ? [recorded] : VARIANTS,
      read,
      ('children' in saved ? 'The tableau' : saved.file) ?? 'The proof',
    );
  if ('children' in saved) return variants(() => saved);
  const { text, file } = saved;
  if (/^\s*\{/.test(text)) return variants((clauses) => tableauFromJson(JSON.parse(text), clauses));
  if (/^\s*(cnf|fof|tff|tcf)\s*\(/m.test(text)) return tstpAttempt(saved);
  const { importProlog } = await import('@craigtab/import-prolog');
  return variants((clauses) => importProlog(text, clauses, { file }));
}

function attemptOf(search: Backend['search']): Attempt {
  return { name: 'import', use: { name: 'import', search }, share: 1 };
}

async function tstpAttempt({ text, file }: SavedProof): Promise<Attempt> {
  const { importTstp } = await import('@craigtab/import-tstp');
  return attemptOf(function* (clauses): Search {
    yield { tableau: yield* importTstp(text, clauses, { file }) };
    return ONE_PROOF_ONLY;
  });
}

/** The portfolio clausifies in several ways, and a tableau that does not record its own may be for any of them. */
function tableauAttempt(
  job: Job,
  variants: readonly Definitions[],
  read: (clauses: readonly Clause[]) => Tableau,
  file: string,
): Attempt {
  const { ambiguousSide, equalitySide } = job.settings;
  const errors: (TableauError | InputError | SyntaxError)[] = [];
  for (const definitions of variants) {
    const clauses = job.problem(definitions).clauses;
    try {
      const given = read(clauses);
      const tableau = ambiguousSide || equalitySide ? withoutSides(given) : given;
      assignSides(tableau, clauses);
      const attempt = attemptOf(function* (): Search {
        yield { tableau };
        return ONE_PROOF_ONLY;
      });
      return { ...attempt, definitions };
    } catch (error) {
      if (!(error instanceof TableauError || error instanceof InputError || error instanceof SyntaxError)) throw error;
      errors.push(error);
    }
  }
  const error = errors.find((each) => each instanceof TableauError && each.fault === 'open') ?? errors[0];
  if (error instanceof InputError && error.location) throw error;
  throw new InputError(`${file}: ${error instanceof TableauError ? describeTableauError(error) : error.message}`);
}

function withoutSides(root: Tableau): Tableau {
  return mapTableau<Tableau, Tableau>(root, ({ clause }, nodes) => ({
    clause,
    children: nodes.map(({ literal, below }) => ({ literal, below })),
  }));
}
