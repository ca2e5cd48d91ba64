/** The bounds on what is read and written. Input past one is an `InputError`, and output past one a `LimitError`. */
export const LIMITS = {
  /** The characters of a problem, with its includes. */
  inputLength: 500_000_000,
  /** Brackets, operators and quantifiers inside each other. */
  nesting: 200_000,
  /** Includes inside each other. */
  includeDepth: 64,
  /** The characters of a written text. */
  outputLength: 100_000_000,
  /** Of a numeral, with its exponent written out. */
  digits: 10_000,
} as const;
