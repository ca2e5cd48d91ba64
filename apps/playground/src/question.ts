export const TASKS = ['craig', 'horn', 'access', 'define', 'plan', 'project', 'smt'] as const;

/** What the form holds. `f` is F, or the theory of a definition, the schema and query of a plan, or a script. */
export interface Question {
  readonly task: (typeof TASKS)[number];
  readonly prover: string;
  readonly f: string;
  readonly g: string;
  readonly proof: string;
  readonly target: string;
  readonly using: string;
  /** The names of the formulas of F, where the first editor holds a whole problem. */
  readonly left: string;
  readonly keep: string;
}

/** The fields that have an editor. An error in one has its name as the file. */
export const EDITORS = ['f', 'g', 'proof'] as const;

export const BLANK: Question = {
  task: 'craig',
  prover: 'portfolio',
  f: '',
  g: '',
  proof: '',
  target: '',
  using: '',
  left: '',
  keep: '',
};
