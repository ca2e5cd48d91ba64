/** The standard theories that are not supported, known only so that an error can name the one that is missing. */
import { type SExpression, SmtError } from './s-expressions.ts';

const THEORIES: readonly { name: string; words: RegExp }[] = [
  { name: 'bit vectors', words: /^(BitVec|bv[a-z\d]+|concat|extract|(zero|sign)_extend|#[xb].*)$/ },
  { name: 'floating point', words: /^(FloatingPoint|Float\d+|RoundingMode|fp|fp\..*|to_fp)$/ },
  { name: 'strings', words: /^(String|RegLan|(str|re)\..*)$/ },
  { name: 'datatypes', words: /^(declare-datatypes?|match)$/ },
];
const LOGICS = { 'bit vectors': /BV/, 'floating point': /FP/, strings: /^(QF_)?(UF)?S/, datatypes: /DT/ };

function lacking(names: readonly string[], cause: string, place: SExpression): SmtError {
  return new SmtError(`${cause} needs the theory of ${names.join(' and of ')}, which is not supported.`, place, true);
}

/** The error for a word that is not declared, if it belongs to a theory. */
export function missingTheory(word: SExpression): SmtError | undefined {
  if (word.kind === 'string') return lacking(['strings'], 'A string', word);
  const theory = THEORIES.find(({ words }) => words.test(word.text));
  return theory && lacking([theory.name], word.text, word);
}

/** Why a script cannot have this logic, if it cannot. */
export function logicFault(logic: SExpression): SmtError | undefined {
  if (/^(ALL|CORE|(QF_)?(BOOL|(?=.)(AX?)?(UF)?([LN](IA|RA|IRA)|[IR]DL)?))$/.test(logic.text)) return undefined;
  const names = Object.entries(LOGICS).flatMap(([name, pattern]) => (pattern.test(logic.text) ? [name] : []));
  if (names.length > 0) return lacking(names, `The logic ${logic.text}`, logic);
  return new SmtError(`Expected a logic such as QF_UF, QF_LIA or ALL, but found ${logic.text}.`, logic);
}
