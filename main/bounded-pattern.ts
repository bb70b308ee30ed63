import v8 from 'node:v8';
import vm from 'node:vm';
import { quote } from '../shared/format/quote';
import type { LinePattern } from '../shared/line-pattern';
import { Failure } from './files/failure';

/** How long one attempt at a pattern may take, in milliseconds. There are at most two. */
export const PATTERN_LIMIT_MS = { usual: 2000, onStage: 100 } as const;
/** A long text adds to the limit. Any ordinary pattern is many times as fast. */
const CHARACTERS_PER_MS = 2000;
const MOST_LINES_REMEMBERED = 100_000;

export class SlowPattern extends Failure {}

interface PatternOptions {
  /** The flag and its value, for the message. */
  readonly flag: string;
  readonly source: string;
  readonly expression: RegExp;
  readonly limitMs?: number;
}

/** What runs in place of each expression that has once run out of time. */
const substitutes = new Map<string, RegExp>();

/** The one way to run a person's regular expression. V8's usual engine has the first attempt, so its matches are JavaScript's. */
export function boundedPattern<Result>(
  { flag, source, expression, limitMs = PATTERN_LIMIT_MS.usual }: PatternOptions,
  resultFor: (line: string, expression: RegExp) => Result,
): LinePattern<Result> {
  const key = String(expression);
  // Each time limit costs a thread, and callers ask about the same lines again and again.
  const results = new Map<string, Result>();
  const attempt = (lines: readonly string[]): boolean => {
    const left = lines.filter((line) => !results.has(line));
    if (left.length === 0) return true;
    const current = substitutes.get(key) ?? expression;
    const length = left.reduce((sum, line) => sum + line.length + 1, 0);
    runFor(limitMs + Math.floor(length / CHARACTERS_PER_MS), () => {
      for (const line of left) results.set(line, resultFor(line, current));
    });
    return left.every((line) => results.has(line));
  };
  return (lines) => {
    if (results.size > MOST_LINES_REMEMBERED) results.clear();
    if (!attempt(lines)) {
      substitutes.set(key, linear(expression));
      if (!attempt(lines))
        throw new SlowPattern(
          `${flag} ${quote(source)} takes too long to match. Simplify it: a repeat inside a repeat, as in (a+)+, is the usual cause.`,
        );
    }
    return lines.map((line) => results.get(line) as Result);
  };
}

/** Tells which lines `--fail-on` matches. Throws a `SyntaxError` if `source` is no regular expression. */
export function failurePattern(source: string, limitMs?: number): LinePattern<boolean> {
  const expression = new RegExp(source, 'gm');
  return boundedPattern(
    { flag: '--fail-on', source, expression, limitMs },
    (line, failure) => line.search(failure) >= 0,
  );
}

/** The expression on V8's engine that never backtracks, unless that lacks something in it, such as a back-reference. */
function linear(expression: RegExp): RegExp {
  // This only makes the flag `l` known, and changes no other expression.
  v8.setFlagsFromString('--enable-experimental-regexp-engine');
  try {
    return new RegExp(expression, `${expression.flags}l`);
  } catch {
    return expression;
  }
}

let sandbox: { readonly script: vm.Script; readonly context: vm.Context } | undefined;

/** Stops `work` when its time is up, even in the middle of a match. */
function runFor(timeout: number, work: () => void): void {
  sandbox ??= { script: new vm.Script('work()'), context: vm.createContext() };
  sandbox.context.work = work;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout });
  } catch (thrown) {
    // The time-out is no `Error` of this context. A match that backtracks too deep runs out of stack first.
    if (Object(thrown).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && !(thrown instanceof RangeError)) throw thrown;
  }
}
