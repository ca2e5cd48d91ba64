export { type ClausifyOptions, clausify } from './clausify.ts';
export { clausifyHorn } from './horn.ts';
export { type Preprocessed, type PreprocessOptions, preprocess } from './preprocess/preprocess.ts';
export { clausifyRelativized } from './relativized.ts';
export { type Selection, selectAxioms, selectStatements } from './select-axioms.ts';
