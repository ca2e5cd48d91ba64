export { decodeText } from './decode-text.ts';
export { type Entailment, entailmentOf, formulasOf, sharedVocabulary } from './entailment.ts';
export { type Checkpoint, InputError, LimitError, type Location, type Warning } from './errors.ts';
export { decodeExpressions, type ExpressionTable, expressionEncoder } from './expression-table.ts';
export { joinSides } from './join-sides.ts';
export { LIMITS } from './limits.ts';
export { comparison, numeral, type Operator, operation } from './logic/arithmetic.ts';
export { arrayParts, arraySort } from './logic/array-sort.ts';
export { constantArray, select, store } from './logic/arrays.ts';
export type { Atom, Connective, Expression, Formula, Not, Quantified } from './logic/formula.ts';
export {
  and,
  atom,
  connective,
  equals,
  exists,
  FALSE,
  forall,
  iff,
  implies,
  not,
  or,
  quantified,
  TRUE,
} from './logic/formula.ts';
export type { Functor, FunctorOrigin, Sort } from './logic/functor.ts';
export { BOOLEAN, equalitySymbol, functionSymbol, INDIVIDUAL, predicateSymbol } from './logic/functor.ts';
export { loosenExpressions } from './logic/interned.ts';
export { conjoin, disjoin, negate } from './logic/junctions.ts';
export { atomOf, complement, isLiteral, type Literal } from './logic/literal.ts';
export { INTEGER, isNumeric, RATIONAL, REAL } from './logic/numeric-signature.ts';
export { freeVariables, match, type Substitution, substitute } from './logic/substitution.ts';
export { type Compound, compound, numberedVariable, type Term, type Variable, variable } from './logic/term.ts';
export { type Theory, theoriesIn } from './logic/theories.ts';
export { fold, partsOf, type Recursion, recurse, subexpressions, subformulasOf, withParts } from './logic/traverse.ts';
export { truthValues } from './logic/truth-values.ts';
export { unify } from './logic/unify.ts';
export { symbolsOf, type Vocabulary, vocabularyOf } from './logic/vocabulary.ts';
export type { Model, Table } from './model.ts';
export { evaluator } from './models/evaluator.ts';
export { satisfies } from './models/satisfies.ts';
export { writeModel } from './models/write-model.ts';
export { didYouMean } from './nearest.ts';
export type { Problem, Statement } from './problem.ts';
export type { FormulaOptions, IncludeResolver, InputFormat, ProblemOptions } from './read/options.ts';
export { parseFormula, parseProblem } from './read/parse.ts';
export type { Scanner, Token } from './read/scanner.ts';
export type { SymbolLookup } from './read/signature.ts';
export { Source } from './read/source.ts';
export { type BindingPattern, bindingPatterns, covers, writeBindingPattern } from './relativized/binding-patterns.ts';
export { relativize } from './relativized/relativize.ts';
export { type Quantification, quantificationOf, relativized } from './relativized/relativizer.ts';
export { answerSmtScript } from './smtlib/answer-script.ts';
export type { Partition } from './smtlib/partitions.ts';
export type { SmtSolver, SmtVerdict } from './smtlib/session-types.ts';
export { scanText } from './text/scan-text.ts';
export { type AnnotatedFormula, parseAnnotatedFormulas } from './tptp/annotated-formulas.ts';
export type { GeneralTerm } from './tptp/general-term.ts';
export { type OutputFormat, writeFormula, writeProblem, writeTerm } from './write/write.ts';
export type { WriteOptions, WrittenStatement } from './write/writer.ts';
