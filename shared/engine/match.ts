import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import type { Rewrite, Rule } from '../format/rules';
import { forgivesCase } from '../format/settings';
import { TOOLS } from '../tools/tools';
import { spelledOut, withDemoAlias } from './aliases';
import { matchGlob } from './glob';
import { LiteralIndex } from './literal-index';
import { findNearest } from './near-miss-rule';

export interface Match {
  readonly rule: Rule;
  readonly captures: readonly string[];
  /** The line is only a slip or two away from the rule's command. */
  readonly isNearMiss?: boolean;
}

type Fold = (text: string) => string;

interface RuleIndex {
  readonly exact: Map<string, Rule>;
  readonly loose: Map<string, Rule>;
  /** Empty unless the demo names a tool. */
  readonly bySpelledOut: Map<string, Rule>;
  readonly patterns: LiteralIndex<Rule>;
  readonly loosePatterns: LiteralIndex<Rule>;
  /** Filed in lower case, which serves exact matching too. */
  readonly rewrites: LiteralIndex<Rewrite>;
  /** No rewrite looks further into a line than this. */
  readonly longestRewritten: number;
}

const indexOf = perDemo(buildIndex);
const asWritten: Fold = (text) => text;

export function findRule(demo: Demo, typed: string): Match | undefined {
  return findAsTyped(demo, typed) ?? findByAlias(demo, typed.normalize()) ?? findNearMiss(demo, typed);
}

function findAsTyped(demo: Demo, typed: string): Match | undefined {
  const { exact, loose, patterns, loosePatterns } = indexOf(demo);
  const line = rewrite(demo, typed.normalize(), asWritten);
  const exactRule = exact.get(line);
  if (exactRule) return { rule: exactRule, captures: [] };
  if (demo.settings.match === 'exact') return findPattern(patterns, line, line, asWritten);

  const tidy = tidied(demo, typed);
  const tidyKey = caseFoldOf(demo)(tidy);
  const looseRule = exact.get(squeeze(line)) ?? loose.get(keyOf(demo, line)) ?? loose.get(tidyKey);
  if (looseRule) return { rule: looseRule, captures: [] };
  return (
    findPattern(patterns, line, line, asWritten) ??
    findPattern(loosePatterns, tidy, tidyKey, (glob) => keyOf(demo, glob))
  );
}

/** The rule may be the one that is abbreviated, as when a recording has `bt` and the room asks for `backtrace`. */
function findByAlias(demo: Demo, typed: string): Match | undefined {
  const aliased = withDemoAlias(demo, typed);
  const long = spelledOut(demo, aliased);
  const abbreviated = indexOf(demo).bySpelledOut.get(spelledOutKey(demo, long));
  return (
    (aliased === typed ? undefined : findAsTyped(demo, aliased)) ??
    (abbreviated && { rule: abbreviated, captures: [] }) ??
    (long === aliased ? undefined : findAsTyped(demo, long))
  );
}

function spelledOutKey(demo: Demo, long: string): string {
  const { tool, match } = demo.settings;
  if (tool && TOOLS[tool].ignoresCase) return looseKey(long);
  return match === 'exact' ? long : keyOf(demo, long);
}

function findNearMiss(demo: Demo, typed: string): Match | undefined {
  if (demo.settings.match !== 'fuzzy') return undefined;
  const rule = findNearest(indexOf(demo).loose, lowerCase(tidied(demo, typed)));
  return rule && { rule, captures: [], isNearMiss: true };
}

function tidied(demo: Demo, typed: string): string {
  return squeeze(rewrite(demo, typed.normalize().replace(/\s+/g, ' ').trimStart(), caseFoldOf(demo)));
}

function caseFoldOf({ settings }: Demo): Fold {
  return forgivesCase(settings) ? lowerCase : asWritten;
}

/** The same for lines that differ only in spacing, and in case if the demo forgives that. */
function keyOf(demo: Demo, text: string): string {
  return caseFoldOf(demo)(squeeze(text.normalize()));
}

/** The first rewrite that applies to `line`, of those below `after`. */
export function findRewrite(demo: Demo, line: string, fold = asWritten, after?: Rewrite): Rewrite | undefined {
  return indexOf(demo)
    .rewrites.candidates(caseless(line.slice(0, indexOf(demo).longestRewritten)))
    .find(({ from }) => {
      const start = from.text.normalize();
      return from.place.line > (after?.from.place.line ?? 0) && fold(line.slice(0, start.length)) === fold(start);
    });
}

/** The same for two lines that do the same thing, however differently they were typed. */
export function meaningOf(demo: Demo, line: string): string {
  const match = findRule(demo, line);
  if (match) return [match.rule.command.place.line, ...match.captures].join('\n');
  return `=${demo.settings.match === 'exact' ? line.normalize() : keyOf(demo, line)}`;
}

export function isSameCommand(demo: Demo, a: string, b: string): boolean {
  return a.normalize() === b.normalize() || meaningOf(demo, a) === meaningOf(demo, b);
}

/** The command that a rule takes `line` for, without the slips and liberties that the demo forgives. */
export function forgivenCommand(demo: Demo, line: string): string | undefined {
  const match = findRule(demo, line);
  const captures = match?.captures.values();
  const text = match?.rule.command.text;
  return match?.rule.kind === 'pattern' ? text?.replaceAll('*', () => captures?.next().value ?? '') : text;
}

/** The commands that have a rule of their own, in file order. */
export function knownCommands(demo: Demo): string[] {
  return [...indexOf(demo).exact.keys()].filter((command) => command !== '');
}

/** The known commands that typing could go on to. */
export function commandsStartingWith(demo: Demo, start: string): string[] {
  const fold = (text: string): string => (forgivesCase(demo.settings) ? text.toLowerCase() : text).normalize();
  const typed = fold(start);
  return knownCommands(demo).filter((command) => fold(command).startsWith(typed));
}

function buildIndex(demo: Demo): RuleIndex {
  const index: RuleIndex = {
    exact: new Map(),
    loose: new Map(),
    bySpelledOut: new Map(),
    patterns: new LiteralIndex(),
    loosePatterns: new LiteralIndex(),
    rewrites: new LiteralIndex(),
    longestRewritten: demo.rewrites.reduce((most, { from }) => Math.max(most, from.text.normalize().length), 0),
  };
  for (const each of demo.rewrites) index.rewrites.add([caseless(each.from.text.normalize())], each);
  for (const rule of demo.rules) {
    const command = rule.command.text.normalize();
    const key = keyOf(demo, command);
    if (rule.kind === 'pattern') {
      index.patterns.add(command.split('*'), rule);
      if (demo.settings.match !== 'exact') index.loosePatterns.add(key.split('*'), rule);
    } else {
      if (!index.exact.has(command)) index.exact.set(command, rule);
      if (!index.loose.has(key)) index.loose.set(key, rule);
      const long = demo.settings.tool && spelledOutKey(demo, spelledOut(demo, command));
      if (long && !index.bySpelledOut.has(long)) index.bySpelledOut.set(long, rule);
    }
  }
  return index;
}

function rewrite(demo: Demo, typed: string, fold: Fold): string {
  let line = typed;
  let applied = findRewrite(demo, line, fold);
  while (applied) {
    line = applied.to.text.normalize() + line.slice(applied.from.text.normalize().length);
    applied = findRewrite(demo, line, fold, applied);
  }
  return line;
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Keeps the length, which only İ would change, so that positions carry over to the text as typed. */
function lowerCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase();
}

/** The same for a piece of a word as for the word, though a Greek sigma has another form at the end. */
function caseless(text: string): string {
  return lowerCase(text).replaceAll('ς', 'σ');
}

/** The same for lines that differ only in case and spacing. */
export function looseKey(text: string): string {
  return lowerCase(squeeze(text.normalize()));
}

function findPattern(patterns: LiteralIndex<Rule>, line: string, key: string, fold: Fold): Match | undefined {
  for (const rule of patterns.candidates(key)) {
    const spans = matchGlob(fold(rule.command.text.normalize()), key);
    if (spans) return { rule, captures: spans.map(([start, end]) => line.slice(start, end)) };
  }
  return undefined;
}
