/**
 * A person's regular expression, as a function that gives its result for each line. Only the main process can limit
 * how long one runs, so it makes these. It throws if the time is up, with a message for that person.
 */
export type LinePattern<Result> = (lines: readonly string[]) => Result[];
