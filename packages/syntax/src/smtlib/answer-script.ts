import { Session } from '@craigtab/smt-session';
import { decodeStream } from '../decode-text.ts';
import type { Checkpoint } from '../errors.ts';
import { loosenExpressions } from '../logic/interned.ts';
import { SmtScript } from './script.ts';
import type { FirstOrder, SmtSolver } from './session-types.ts';

/**
 * Runs an SMT-LIB 2.6 script on a solver, and yields the replies. The script may arrive in pieces of text
 * or of bytes: each command is answered before more is asked for. A faulty one gets `(error "…")`, and the script goes on.
 * `version` is the reply to `(get-info :version)`.
 */
export async function* answerSmtScript(
  input: string | AsyncIterable<string | Uint8Array>,
  solver: SmtSolver,
  options: { readonly file?: string; readonly version?: string; readonly checkpoint?: Checkpoint } = {},
): AsyncGenerator<string, void> {
  const script = new SmtScript(options);
  const session = new Session<FirstOrder>(script, solver, options.version);
  for await (const piece of withEnd(input)) {
    script.add(piece);
    for (let request = script.next(); request; request = script.next()) {
      const reply = await session.answer(request);
      if (reply !== undefined) yield reply;
      if (request.kind === 'exit') return;
      if (request.kind === 'check-sat') loosenExpressions();
    }
  }
}

async function* withEnd(input: string | AsyncIterable<string | Uint8Array>): AsyncGenerator<string | undefined, void> {
  yield* typeof input === 'string' ? [input] : decodeStream(input);
  yield undefined;
}
