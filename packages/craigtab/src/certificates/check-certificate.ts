/** Reads a certificate and puts it to the trusted code. Nothing is searched for, and no prover is loaded. */
import {
  type Clausified,
  certifyByEntailments,
  certifyByExtraction,
  checkProof,
  clausified,
  faultOf,
  type Refuter,
  withAllAxioms,
} from '@craigtab/certify';
import { type Checkpoint, type Formula, InputError, parseFormula } from '@craigtab/syntax';
import { describeTableauError, type Side, type SidedTableau, TableauError, tableauFromJson } from '@craigtab/tableau';
import type { CheckOptions } from '../check.ts';
import { entailmentFrom } from '../input.ts';
import type { Input, KindName } from '../options.ts';
import { knownKind } from '../pipeline/settings.ts';
import { readClausification } from '../proofs/recorded-clausification.ts';
import { shareTime } from '../share-time.ts';
import type { Certificate } from './certificate-json.ts';

/** The result of `checkCertificate`. An invalid certificate does not show that its formula is no interpolant. */
export type CertificateResult =
  | { readonly status: 'valid'; readonly interpolant: Formula; readonly kind: KindName }
  | { readonly status: 'invalid'; readonly reason: string };

/**
 * Confirms a certificate for a problem. The sides and the kind are the certificate's, unless the options give them. Data
 * that is no certificate is an `InputError`, and reaching the time limit a `LimitError`.
 */
export async function checkCertificate(
  input: Input,
  certificate: Certificate,
  options: CheckOptions = {},
): Promise<CertificateResult> {
  const { checkpoint } = shareTime(options);
  if (certificate?.format !== 'craigtab-certificate')
    throw new InputError('Expected JSON with "format": "craigtab-certificate".');
  if (certificate.version !== 1)
    throw new InputError(`This craigtab reads certificates of version 1, not ${certificate.version}.`);
  const left = options.left ?? certificate.left;
  if (left !== undefined && !(Array.isArray(left) && left.every((name) => typeof name === 'string')))
    throw new InputError('"left" needs a list of names.');
  const clausification = readClausification(certificate.clausification);
  const interpolant = parseFormula(JSON.stringify(certificate.interpolant ?? {}), {
    format: 'json',
    file: 'interpolant',
  });
  const kind = knownKind(options.kind ?? clausification.kind);
  const whole = await entailmentFrom(input, { ...options, left }, checkpoint);
  try {
    const reason =
      faultOf(interpolant, kind, whole) ??
      (await evidenceFault(interpolant, certificate, clausified(whole, clausification, { checkpoint }), checkpoint));
    return reason ? { status: 'invalid', reason } : { status: 'valid', interpolant, kind };
  } catch (error) {
    if (!(error instanceof TableauError)) throw error;
    return { status: 'invalid', reason: describeTableauError(error) };
  }
}

async function evidenceFault(
  interpolant: Formula,
  { extraction, entailments }: Certificate,
  problem: Clausified,
  checkpoint: Checkpoint,
): Promise<string | undefined> {
  if (extraction) {
    const { constantSide, tableau } = extraction;
    if (![undefined, 'left', 'right'].includes(constantSide))
      throw new InputError('"constantSide" needs "left" or "right".');
    const all = problem.clausification.kind === 'craig' ? withAllAxioms(problem) : problem;
    const result = certifyByExtraction(checkProof(all, tableauFromJson(tableau, all.clauses) as SidedTableau), {
      constantSide,
      checkpoint,
    });
    if ('fault' in result) return result.fault;
    return result.interpolant === interpolant ? undefined : 'the tableau gives another formula';
  }
  const refuter = (side: Side): Refuter => {
    const { premises, tableau } = entailments?.[side] ?? {};
    if (!Array.isArray(premises) || !premises.every(Number.isInteger))
      throw new InputError('Expected an "extraction", or "entailments" with premises and a tableau for each side.');
    return { premises, refute: async (clauses) => tableauFromJson(tableau, clauses) as SidedTableau };
  };
  const result = await certifyByEntailments(
    interpolant,
    problem,
    { left: refuter('left'), right: refuter('right') },
    checkpoint,
  );
  return 'fault' in result ? result.fault : undefined;
}
