/** A line on which either pattern backtracks for years. */
export const WORDS = 'twelve healthy replicas answered within their usual time and none of them restarted';
/** An engine that never backtracks can run this one. */
export const NESTED = '(\\w+ ?)+ failed';
/** No such engine has its back-reference. */
export const HOPELESS = '(\\w+ ?)+ \\1 failed';

export const tooSlow = (name: string, pattern = HOPELESS) =>
  `${name} "${pattern}" takes too long to match. Simplify it: a repeat inside a repeat, as in (a+)+, is the usual cause.`;
