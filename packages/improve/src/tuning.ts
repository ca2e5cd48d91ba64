/** The numbers that steer the search for a small circuit. None bears on whether a result is right. */

/** The allowance at an effort of 1, in steps of about one unit propagation: some 100 ms, and more for a long proof. */
export const ALLOWANCE = { fixed: 1_500_000, perInstance: 300 };

/** The steps without a gain after which a sentence with quantifiers is left as it is. */
export const PATIENCE = { fixed: 15_000, perAtom: 3000 };

/** What other work costs in those steps, so that an allowance lasts about as long whatever it is spent on. */
export const COST = {
  newSolver: 200,
  solverCall: 20,
  gate: 4,
  /** For each literal that a solver takes in, of a clause or of a gate. */
  literal: 2,
  /** For each instance that is put on its side and encoded. */
  arranging: 15,
  /** For each atom that is lifted and tidied. */
  lifting: 30,
  resolvent: 40,
  /** For each term of a resolvent's premises, besides its depth. */
  unifying: 10,
};

/** What rewriting a circuit costs in operations on sets of samples, for each part that it looks at. */
export const SET_OPERATIONS = { pruning: 5, factoring: 3, learning: 6 };

/** The part of what is left of an allowance that a task may use. The rest is kept for the tasks after it. */
export const SHARE = {
  derivingInstances: 0.1,
  checkingTheStart: 0.2,
  /** For the strongest or the weakest circuit. */
  extreme: 0.5,
  /** For all covers together, before any local search. */
  covers: 0.7,
  /** For the covers of one way to place the fresh groups. */
  oneArrangement: 0.4,
  choosingInputs: 0.5,
  oneCover: 0.3,
  /** For the local search in the best arrangement, before that in the second. */
  bestArrangement: 0.7,
  /** For the local search from one start, if others wait. */
  oneStart: 0.5,
};

/** The probabilities of the moves of the local search. */
export const CHANCE = {
  /** To take a somewhat larger circuit, which leads out of a local minimum. */
  uphill: 0.1,
  factoring: 0.3,
  /** To rebuild the chosen part alone, and not together with some of its siblings. */
  inputAlone: 0.2,
  gateAlone: 0.6,
  /** To offer a gate of the old circuit as a piece for the new one. */
  keepingGate: 0.7,
};
