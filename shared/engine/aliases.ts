import type { Demo } from '../format/demo';
import { perDemo } from '../format/per-demo';
import { forgivesCase } from '../format/settings';
import { TOOLS } from '../tools/tools';

/** The words that the demo's tool knows, in the letter case that it compares them in. */
export const toolWordsOf = perDemo(({ settings: { tool } }): readonly string[] => {
  if (!tool) return [];
  const { commands, aliases, ignoresCase } = TOOLS[tool];
  const words = [...commands.trim().split(/\s+/), ...Object.keys(aliases)];
  return ignoresCase ? words.map((word) => word.toLowerCase()) : words;
});

/** `line` with the demo's alias for its first word put in, if there is one. */
export function withDemoAlias({ aliases, settings }: Demo, line: string): string {
  return line.replace(/^\s*(\S+)/, (whole, word: string) => {
    const alias = aliases.get(word) ?? (forgivesCase(settings) ? aliases.get(word.toLowerCase()) : undefined);
    return alias?.long.text ?? whole;
  });
}

/** `line` with its tool's abbreviations spelled out. */
export function spelledOut(demo: Demo, line: string): string {
  if (!demo.settings.tool) return line;
  const { aliases, takesPrefixes, ignoresCase } = TOOLS[demo.settings.tool];
  const aliasOf = (words: string): string | undefined => {
    const key = ignoresCase ? words.toLowerCase() : words;
    return Object.hasOwn(aliases, key) ? aliases[key] : undefined;
  };
  const completionOf = (word: string): string | undefined => {
    const fitting = takesPrefixes ? toolWordsOf(demo).filter((known) => known.startsWith(word) && !aliasOf(known)) : [];
    return fitting.length === 1 ? fitting[0] : undefined;
  };
  // A debugger's format, as in `p/x`, is no part of the word.
  return line
    .trim()
    .replace(/^[^\s/]+/, (word) => aliasOf(word) ?? completionOf(word) ?? word)
    .replace(/^(\S+)\s+(\S+)/, (whole, first, second) => aliasOf(`${first} ${second}`) ?? whole);
}
