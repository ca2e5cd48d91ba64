/** The tokens of the typed notation. Each sign has its ASCII, Unicode, English and LaTeX spellings. */
import type { Lexicon } from '../read/scanner.ts';

const SPELLINGS = {
  forall: String.raw`forall FORALL Forall ForAll ∀ \forall`,
  exists: String.raw`exists EXISTS Exists ∃ \exists`,
  '~': String.raw`not NOT ¬ ￢ ∼ ! - − \neg \lnot \sim`,
  '&': String.raw`and AND && /\ ∧ ⋀ ^ \land \wedge \&`,
  '|': String.raw`or OR || \/ ∨ ⋁ \lor \vee`,
  '->': String.raw`implies IMPLIES --> => ==> → ⟶ ⇒ ⟹ ⊃ \to \rightarrow \Rightarrow \longrightarrow \Longrightarrow \implies \supset`,
  '<-': String.raw`<-- <== ← ⟵ ⇐ ⟸ \gets \leftarrow \Leftarrow \longleftarrow \Longleftarrow \impliedby`,
  '<->': String.raw`iff IFF <--> <=> <==> ↔ ⟷ ⇔ ⟺ ≡ \leftrightarrow \Leftrightarrow \longleftrightarrow \Longleftrightarrow \iff \equiv`,
  xor: String.raw`xor XOR <~> ⊕ ⊻ \oplus \veebar`,
  '|=': String.raw`|- ⊨ ⊧ ⊢ \models \vDash \vdash`,
  '=': String.raw`== ≈ \approx`,
  '!=': String.raw`/= ~= <> ≠ ≉ \neq \ne \not=`,
  true: String.raw`true TRUE True $true ⊤ \top`,
  false: String.raw`false FALSE False $false ⊥ \bot`,
  '{': String.raw`\{`,
  '}': String.raw`\}`,
  ':': String.raw`\colon`,
  ':=': '≔',
  '.': '•',
};

let lexicon: Lexicon | undefined;

/** The tokens of the typed notation, for a `Scanner`. */
export function textLexicon(): Lexicon {
  lexicon ??= {
    // LaTeX's spacing, bracket sizes and math delimiters mean nothing here.
    gap: /[\s\u200B]+|(?:%|#|\/\/)[^\n\r]*|\\[,;:! \\()[\]]|\\(?:q?quad|left|right|[bB]igg?[lr]?)(?![a-zA-Z])|\$(?!true|false|i\b)/y,
    word: /\$(?:true|false|i)\b|[\p{L}_](?:_\{[\p{L}\p{N}]+\}|\\_|[\p{L}\p{M}\p{N}_])*['′]*|\\(?:math(?:it|sf|rm|tt|bf)|text(?:it|sf|rm|tt)?|operatorname)\{[\p{L}\p{N}_\\]+\}(?:_\{\d+\})?/uy,
    sign: /<[-=]{1,2}>|<~>|[-=]{1,2}>|<--?|<==?|<>|>=|\|[=|-]|&&|\/\\|\\\/|[=!/~:]=|\\not=|\\[a-zA-Z]+|\\[&{}]/y,
    spellings: new Map(
      Object.entries(SPELLINGS).flatMap(([sign, all]) => all.split(' ').map((spelling) => [spelling, sign])),
    ),
  };
  return lexicon;
}

const ARITHMETIC_SPELLINGS = {
  '-': '- −',
  '*': String.raw`× · ⋅ \cdot \times`,
  '<=': String.raw`≤ \le \leq`,
  '>=': String.raw`≥ \ge \geq`,
};

/** The tokens of a text with arithmetic. Here `-` is a minus and no negation, and `x<-1` is a comparison. */
export function arithmeticLexicon(): Lexicon {
  const { sign, spellings = [], ...rest } = textLexicon();
  const own = Object.entries(ARITHMETIC_SPELLINGS).flatMap(([meant, all]) =>
    all.split(' ').map((spelling) => [spelling, meant] as const),
  );
  return { ...rest, sign: new RegExp(`<(?=-[\\w(])|${sign.source}`, 'y'), spellings: new Map([...spellings, ...own]) };
}

/** The name for which a word stands: LaTeX's fonts and braces are dropped, and accents are composed. */
export function nameOf(word: string): string {
  if (/^\w+$/.test(word)) return word;
  return word
    .replace(/^\\[a-z]+|[\\{}]/g, '')
    .replaceAll('′', "'")
    .normalize();
}

/** Whether the name is read back as it is without quotes. */
export function isPlainName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\p{N}_]*'*$/u.test(name) && nameOf(name) === name && !isReserved(name);
}

function isReserved(name: string): boolean {
  return name === 'let' || name === 'declare' || textLexicon().spellings?.has(name) === true;
}

/** Whether custom takes the name for a variable: a letter from u to z, perhaps with digits or primes. */
export function looksLikeVariable(name: string): boolean {
  return /^[u-z][\p{N}_]*'*$/iu.test(name);
}
