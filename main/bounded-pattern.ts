import v8 from 'node:v8';
import vm from 'node:vm';
import { quote } from '../shared/format/quote';
import type { EditorSearch } from '../shared/ipc';
import type { LinePattern } from '../shared/line-pattern';
import { Failure } from './files/failure';

/** How long one attempt at a pattern may take, in milliseconds. There are at most two. */
export const PATTERN_LIMIT_MS = { usual: 2000, whileTyping: 500, onStage: 100 } as const;
/** A long text adds to the limit. Any ordinary pattern is many times as fast. */
const CHARACTERS_PER_MS = 2000;
const MOST_LINES_REMEMBERED = 100_000;

export class SlowPattern extends Failure {}

interface PatternOptions {
  /** This and `source` name the pattern in a message. */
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
    return finishesInTime(left, limitMs, (line) => results.set(line, resultFor(line, current)));
  };
  return (lines) => {
    if (results.size > MOST_LINES_REMEMBERED) results.clear();
    if (!attempt(lines)) {
      substitutes.set(key, linear(expression));
      if (!attempt(lines)) throw new SlowPattern(tooSlow(flag, source));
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

/** Tries a search as the studio's editor is about to run it, and says why it must not. The editor has no second engine. */
export function trySearch({ source, matchesCase, texts }: EditorSearch): string | undefined {
  let expression: RegExp;
  try {
    expression = new RegExp(source, matchesCase ? 'gmu' : 'gimu');
  } catch {
    // The editor reports that itself.
    return undefined;
  }
  const isQuick = finishesInTime(texts, PATTERN_LIMIT_MS.whileTyping, (text) => text.replace(expression, ''));
  return isQuick ? undefined : tooSlow('The search', source);
}

function tooSlow(name: string, source: string): string {
  return `${name} ${quote(source)} takes too long to match. Simplify it: a repeat inside a repeat, as in (a+)+, is the usual cause.`;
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
function finishesInTime(lines: readonly string[], limitMs: number, work: (line: string) => void): boolean {
  const length = lines.reduce((sum, line) => sum + line.length + 1, 0);
  let isFinished = false;
  sandbox ??= { script: new vm.Script('work()'), context: vm.createContext() };
  sandbox.context.work = (): void => {
    for (const line of lines) work(line);
    isFinished = true;
  };
  try {
    sandbox.script.runInContext(sandbox.context, { timeout: limitMs + Math.floor(length / CHARACTERS_PER_MS) });
  } catch (thrown) {
    // The time-out is no `Error` of this context. A match that backtracks too deep runs out of stack first.
    if (Object(thrown).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && !(thrown instanceof RangeError)) throw thrown;
  }
  return isFinished;
}
