import type { Demo } from '../format/demo';
import { slipsBetween } from '../format/near-miss';
import { perDemo } from '../format/per-demo';
import type { Rewrite, Rule } from '../format/rules';
import { matchGlob } from './glob';
import { LiteralIndex } from './literal-index';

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
  readonly patterns: LiteralIndex<Rule>;
  readonly loosePatterns: LiteralIndex<Rule>;
  /** Filed in lower case, which serves exact matching too. */
  readonly rewrites: LiteralIndex<Rewrite>;
  /** No rewrite looks further into a line than this. */
  readonly longestRewritten: number;
}

const SHORTEST_CORRECTED = 4;
const SHORTEST_WITH_TWO_SLIPS = 6;

const indexOf = perDemo(buildIndex);
const asWritten: Fold = (text) => text;

export function findRule(demo: Demo, typed: string): Match | undefined {
  const { exact, loose, patterns, loosePatterns } = indexOf(demo);
  const line = rewrite(demo, typed.normalize(), asWritten);
  const exactRule = exact.get(line);
  if (exactRule) return { rule: exactRule, captures: [] };
  if (demo.settings.match === 'exact') return findPattern(patterns, line, line, asWritten);

  const tidied = squeeze(rewrite(demo, typed.normalize().replace(/\s+/g, ' ').trimStart(), lowerCase));
  const key = lowerCase(tidied);
  const looseRule = exact.get(squeeze(line)) ?? loose.get(looseKey(line)) ?? loose.get(key);
  if (looseRule) return { rule: looseRule, captures: [] };
  return (
    findPattern(patterns, line, line, asWritten) ??
    findPattern(loosePatterns, tidied, key, looseKey) ??
    (demo.settings.match === 'fuzzy' ? findNearest(loose, key) : undefined)
  );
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
  return `=${demo.settings.match === 'exact' ? line.normalize() : looseKey(line)}`;
}

export function isSameCommand(demo: Demo, a: string, b: string): boolean {
  return a.normalize() === b.normalize() || meaningOf(demo, a) === meaningOf(demo, b);
}

/** The commands that have a rule of their own, in file order. */
export function knownCommands(demo: Demo): string[] {
  return [...indexOf(demo).exact.keys()].filter((command) => command !== '');
}

/** The known commands that typing could go on to. */
export function commandsStartingWith(demo: Demo, start: string): string[] {
  const fold = (text: string): string => (demo.settings.match === 'exact' ? text : text.toLowerCase()).normalize();
  const typed = fold(start);
  return knownCommands(demo).filter((command) => fold(command).startsWith(typed));
}

function buildIndex(demo: Demo): RuleIndex {
  const index: RuleIndex = {
    exact: new Map(),
    loose: new Map(),
    patterns: new LiteralIndex(),
    loosePatterns: new LiteralIndex(),
    rewrites: new LiteralIndex(),
    longestRewritten: demo.rewrites.reduce((most, { from }) => Math.max(most, from.text.normalize().length), 0),
  };
  for (const each of demo.rewrites) index.rewrites.add([caseless(each.from.text.normalize())], each);
  for (const rule of demo.rules) {
    const command = rule.command.text.normalize();
    if (rule.kind === 'pattern') {
      index.patterns.add(command.split('*'), rule);
      if (demo.settings.match !== 'exact') index.loosePatterns.add(looseKey(command).split('*'), rule);
    } else {
      if (!index.exact.has(command)) index.exact.set(command, rule);
      if (!index.loose.has(looseKey(command))) index.loose.set(looseKey(command), rule);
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

function looseKey(text: string): string {
  return lowerCase(squeeze(text.normalize()));
}

function findPattern(patterns: LiteralIndex<Rule>, line: string, key: string, fold: Fold): Match | undefined {
  for (const rule of patterns.candidates(key)) {
    const spans = matchGlob(fold(rule.command.text.normalize()), key);
    if (spans) return { rule, captures: spans.map(([start, end]) => line.slice(start, end)) };
  }
  return undefined;
}

function findNearest(rules: ReadonlyMap<string, Rule>, key: string): Match | undefined {
  if ([...key].length < SHORTEST_CORRECTED) return undefined;
  const digitsOf = (text: string): string => text.match(/\p{Nd}+/gu)?.join(' ') ?? '';
  const digits = digitsOf(key);
  let fewest = key.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2;
  let nearest: Rule[] = [];
  for (const [command, rule] of rules) {
    const slips = slipsBetween(key, command, fewest);
    if (slips === Infinity || digitsOf(command) !== digits) continue;
    nearest = slips < fewest ? [rule] : [...nearest, rule];
    fewest = slips;
  }
  const [rule, rival] = nearest;
  return rule && !rival ? { rule, captures: [], isNearMiss: true } : undefined;
}
