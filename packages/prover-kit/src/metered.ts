/** A computation that yields the amount of work that it has done since it last yielded. */
export type Metered<Result> = Generator<number, Result, void>;
