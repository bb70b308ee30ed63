import type { Seen, SeenLine } from '../read/seen';
import { findPrompts } from './find';

/** A line at which a program asked for a command. */
export interface PromptLine {
  /** The index of its line, among the lines alone. */
  readonly index: number;
  readonly line: SeenLine;
  command: string;
  prompt: string;
  /** Output with no line end, which the prompt followed on its line. */
  lead: string;
  /** The first line of a two-line prompt. */
  upper?: SeenLine;
}

export function promptLinesOf(seen: readonly Seen[], promptPattern?: string): PromptLine[] {
  const lines = seen.filter((item) => item.kind === 'line');
  const prompts = findPrompts(lines, promptPattern);
  const entries: PromptLine[] = [];
  for (const [index, line] of lines.entries()) {
    const prompt = prompts.get(index);
    if (prompt !== undefined && !line.isRepainted)
      entries.push({ index, line, prompt, lead: '', command: commandOf(line, prompt) });
  }
  separateLeads(entries);
  attachUpperLines(entries, lines);
  return entries;
}

function commandOf({ text, aside }: SeenLine, prompt: string): string {
  const typed = text.slice(prompt.length).trimEnd();
  const command = aside && typed.endsWith(`  ${aside}`) ? typed.slice(0, -aside.length) : typed;
  return command.replace(/[^\P{Cc}\t]/gu, '').trimEnd();
}

/** A prompt that grows a beginning for one line only has been printed after output that lacked a line end. */
function separateLeads(entries: readonly PromptLine[]): void {
  for (const [index, entry] of entries.entries()) {
    const usual = entries[index - 1]?.prompt;
    const next = entries[index + 1]?.prompt;
    // A question whose Enter was not echoed is followed by the prompt on the same line.
    if (usual && usual.trim().length >= 3 && entry.prompt !== usual && entry.command.startsWith(usual))
      [entry.prompt, entry.command] = [entry.prompt + usual, entry.command.slice(usual.length)];
    if (!usual || entry.prompt === usual || !entry.prompt.endsWith(usual)) continue;
    const lead = entry.prompt.slice(0, -usual.length);
    const stays = next === entry.prompt && entry.line.typedAfter === undefined;
    const isEnvironmentOrProcessor = /^\(.*\) ?$|^\d+: $/.test(lead);
    const endsOtherPrompts = usual.trim().length < 3 && (next !== usual || /^[>#] $/.test(usual));
    if (!stays && !isEnvironmentOrProcessor && !endsOtherPrompts) [entry.lead, entry.prompt] = [lead, usual];
  }
}

function attachUpperLines(entries: readonly PromptLine[], lines: readonly SeenLine[]): void {
  const promptLines = new Set(entries.map(({ line }) => line));
  const usesByPrompt = new Map<string, PromptLine[]>();
  for (const entry of entries) {
    const uses = usesByPrompt.get(entry.prompt) ?? [];
    uses.push(entry);
    usesByPrompt.set(entry.prompt, uses);
  }
  for (const [prompt, uses] of usesByPrompt) {
    const textsAbove = uses.filter(({ line }) => !line.longPrompt).map(({ index }) => lines[index - 1]?.text ?? '');
    // A transient prompt that is left as it was drawn, such as the last, has its upper line too.
    if (!hasUpperLine(prompt, textsAbove) && !uses.some(({ line }) => line.longPrompt)) continue;
    for (const entry of uses) {
      const above = lines[entry.index - 1];
      if (above && !promptLines.has(above) && !entry.line.longPrompt) entry.upper = above;
    }
  }
}

/** The upper line of a two-line prompt says where one is: a box corner, user@host, a folder, or a router's mode. */
const CORNER = /^[┌╭]/;
const ROUTER_MODE = /^\[edit\b|^\{\w+(?::\w+)?\}(?:$|\[edit\b)/;
const PLACE = /^[┌╭]|^(?:\([\w.-]+\) )?\[?[\w.-]+@[\w.-]+[ :\]]|^(?:[\w.-]+ in )?[~/]|^\S+ (?:on|via) /;

/** `above` holds the line before each use of the prompt. */
export function hasUpperLine(prompt: string, above: readonly string[]): boolean {
  const share = (pattern: RegExp): number => above.filter((line) => pattern.test(line)).length / above.length;
  if (/^[└╰]/.test(prompt)) return share(CORNER) > 0.5;
  if (share(ROUTER_MODE) > 0.5) return true;
  return /^\S{1,2} $/.test(prompt) && above.length >= 2 && share(PLACE) >= 0.9;
}
