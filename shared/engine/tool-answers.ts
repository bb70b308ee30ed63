import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { parseResponse, type ResponseFile } from '../format/response';
import type { StockAnswer, ToolPreset } from '../tools/preset';
import { TOOLS } from '../tools/tools';
import { spelledOut, toolWordsOf, withDemoAlias } from './aliases';
import { type CommandHistory, listHistory } from './history';

/** What the demo's tool makes of a line that has no rule. */
export type ToolAnswer =
  | {
      readonly kind: 'housekeeping' | 'nonsense';
      readonly response: ResponseFile;
      readonly captures: readonly string[];
    }
  /** The real tool would answer it, and only the real tool knows how. */
  | { readonly kind: 'real' };

const WRITE_FIRST = parseResponse('', '@write ${1}');

/** A word that the demo uses itself names a program or a variable of the story. */
const wordsOfDemo = perDemo(({ rules, script }) => {
  const lines = [
    ...rules.map(({ command }) => command.text),
    ...script.steps.flatMap(({ answers }) => answers.map(({ text }) => text)),
  ];
  return new Set(
    lines.flatMap(
      (line) =>
        line
          .toLowerCase()
          .match(/[\p{L}\p{N}_]+(?:[.+-]+[\p{L}\p{N}_]+)*/gu)
          ?.flatMap((word) => [word, ...word.split(/[.+-]/)]) ?? [],
    ),
  );
});

export function toolAnswerTo(demo: Demo, typed: string, history: CommandHistory | undefined): ToolAnswer | undefined {
  if (!demo.settings.tool) return undefined;
  const preset = TOOLS[demo.settings.tool];
  const line = spelledOut(demo, withDemoAlias(demo, typed));
  if (preset.history?.line.test(line))
    return { kind: 'housekeeping', response: WRITE_FIRST, captures: [listHistory(history, preset.history)] };
  const chore = preset.housekeeping.find((answer) => answer.line.test(line));
  if (chore) return stock('housekeeping', chore, line);
  const word = preset.nonsense.line.exec(line)?.[1];
  return word === undefined || isKnownWord(demo, preset, word)
    ? { kind: 'real' }
    : stock('nonsense', preset.nonsense, line);
}

function stock(kind: 'housekeeping' | 'nonsense', { line: pattern, response }: StockAnswer, line: string): ToolAnswer {
  const captures = pattern.exec(line)?.slice(1) ?? [];
  const text = typeof response === 'string' ? response : response(captures[0] ?? '');
  return { kind, response: parseResponse('', text), captures };
}

function isKnownWord(demo: Demo, preset: ToolPreset, word: string): boolean {
  const { ignoresCase, takesPrefixes } = preset;
  const key = ignoresCase ? word.toLowerCase() : word;
  return (
    wordsOfDemo(demo).has(word.toLowerCase()) ||
    toolWordsOf(demo).some((known) => (takesPrefixes ? known.startsWith(key) : known === key))
  );
}
