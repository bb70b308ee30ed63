import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { spelledOut, withDemoAlias } from './aliases';
import { findRule } from './match';

export interface Answerable {
  /** Rules' commands and patterns, those that fit the line best first. */
  readonly commands: readonly string[];
  /** How many of them the line could still become. */
  readonly fitting: number;
  /** The one that Enter would play now. */
  readonly chosen?: string;
}

const MOST_LISTED = 60;

/** A response may have many spellings. The first of each comes before all the others, so that a short list is a varied one. */
const commandsOf = perDemo((demo) => {
  const firstRules = new Map(demo.rules.toReversed().map((rule) => [rule.file.text, rule]));
  const ordered = [...demo.rules.filter((rule) => firstRules.get(rule.file.text) === rule), ...demo.rules];
  return [...new Set(ordered.map(({ command }) => command.text))]
    .filter((text) => text !== '')
    .map((text) => ({ text, spellings: [text.toLowerCase(), spelledOut(demo, text).toLowerCase()] }));
});

/** What the demo can answer, for a speaker who is typing `line`. */
export function answerableCommands(demo: Demo, line: string): Answerable {
  const starts = [line.trimStart(), spelledOut(demo, withDemoAlias(demo, line))].map((start) => start.toLowerCase());
  const chosen = findRule(demo, line)?.rule.command.text;
  const [fitting, others]: [string[], string[]] = [chosen === undefined ? [] : [chosen], []];
  for (const { text, spellings } of commandsOf(demo)) {
    if (fitting.length >= MOST_LISTED) break;
    const fits = spellings.some((spelling) => starts.some((start) => spelling.startsWith(start)));
    if (text !== chosen && (fits || others.length < MOST_LISTED)) (fits ? fitting : others).push(text);
  }
  return { commands: [...fitting, ...others].slice(0, MOST_LISTED), fitting: fitting.length, chosen };
}
