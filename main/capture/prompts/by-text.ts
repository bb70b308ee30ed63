import type { SeenLine } from '../read/seen';
import { continuationOf, type OpenCommand } from './continuation';
import { acceptFamilies, type Family, familiesOf, wasTyped } from './families';
import { looksTyped, type Shape, shapeOf } from './shapes';

/** For each line that is a prompt, by index, all that stands before its command. */
export type Prompts = Map<number, string>;

/** Their output is some other text, which may well hold prompts of its own. */
const SHOWS_TEXT =
  /^(?:sudo )?(?:cat|bat|type|less|more|head|tail|[ez]?grep|rg|sed|awk|diff|git|man|curl|echo|printf|history|emerge|Get-Content|gc|show|help)\b/;
/** They start a program whose prompt can be a bare sign. */
const STARTS_A_CONSOLE =
  /^(?:sudo (?:-\w+ )*)?(?:node|deno|R|lua|mongo|sbcl|swipl|sh(?= -|$)|dash|su|ssh|adb shell|(?:docker|kubectl) (?:run|exec))(?: |$)|^sudo -[is]$/;
/** In a debugger or a database console, only these can lead to another program's prompt. */
const HANDS_OVER = /^(?:\\?q|\.?quit|\.?exit|shell|\.shell|\\!|r|run|c|continue)\b/i;
/** What gdb says before its continuation prompt. */
const ASKS_FOR_MORE = /^(?:Type commands|End with a line)/;

interface PendingCommand extends OpenCommand {
  readonly family: string;
  readonly lines: string[];
  /** The index of the line that a continuation prompt would follow. */
  lastLine: number;
}

/** Finds prompts by how lines look, helped by what a recording saw of their typing. */
export function promptsByText(lines: readonly SeenLine[]): Prompts {
  const typedPrompts = new Set(lines.filter(wasTyped).map(({ pausedAfter }) => pausedAfter));
  const shapes = lines.map((line) => shapeWithTyping(line, typedPrompts));
  if (!shapes.some((shape) => shape?.trust === 'known')) addIndentedShapes(lines, shapes);
  const families = familiesOf(lines, shapes);
  const accepted = acceptFamilies(families, lines);
  const hasWitnesses = [...families.values()].some(({ witnessed }) => witnessed > 0);

  const prompts: Prompts = new Map();
  let entry: PendingCommand | undefined;
  const isPrompt = (shape: Shape, line: SeenLine, index: number): boolean => {
    if (!accepted.has(shape.family)) return false;
    if (line.wasRead || line.pausedAfter === shape.prompt) return true;
    if (hasWitnesses && !families.get(shape.family)?.witnessed) return false;
    return !entry || !isOutputOf(entry, shape.family, index, families);
  };

  for (const [index, line] of lines.entries()) {
    if (entry?.lastLine === index - 1) {
      const continuation = continuationOf(line.text, entry);
      if (continuation !== undefined || ASKS_FOR_MORE.test(line.text)) entry.lastLine = index;
      if (continuation !== undefined) {
        prompts.set(index, continuation);
        entry.lines.push(line.text.slice(continuation.length));
        continue;
      }
    }
    const shape = shapes[index];
    if (shape?.trust === 'bare' && /^[$#>*?]/.test(shape.family) && STARTS_A_CONSOLE.test(entry?.lines[0] ?? ''))
      accepted.add(shape.family);
    const own = shape && isPrompt(shape, line, index) ? shape : undefined;
    const before = own?.prompt ?? (entry && throughPromptInMidLine(line.text, entry.prompt));
    const source = own ?? entry;
    if (before === undefined || !source) continue;
    prompts.set(index, before);
    const command = line.text.slice(before.length).trim();
    entry = { family: source.family, prompt: source.prompt, lines: [command], lastLine: index };
  }
  return prompts;
}

/** Whether a line that looks like a prompt of `family` was merely printed by the entry's command. */
function isOutputOf(
  entry: PendingCommand,
  family: string,
  index: number,
  families: ReadonlyMap<string, Family>,
): boolean {
  const comesBack = (families.get(entry.family)?.lines.at(-1) ?? 0) >= index;
  if (family === entry.family || !comesBack) return false;
  const command = entry.lines[0] ?? '';
  if (SHOWS_TEXT.test(command)) return true;
  const isUnfamiliar = families.get(family)?.trust === 'named';
  return isUnfamiliar && /^(?:windbg|gdb)$/.test(entry.family) && !HANDS_OVER.test(command);
}

/** After output with no line end, the same prompt comes back further along the line. */
function throughPromptInMidLine(text: string, prompt: string): string | undefined {
  const sign = prompt.trim();
  const at = sign.length < 3 ? -1 : text.indexOf(sign);
  if (at <= 0) return undefined;
  const [lead, rest] = [text.slice(0, at), text.slice(at + sign.length)];
  const gap = prompt.slice(prompt.trimEnd().length);
  if (rest !== '' && !rest.startsWith(gap)) return undefined;
  const isUnmistakable = /@.*[$#%>]$|:\\.*>$|^\d+:\d{3}|kd>$/.test(sign);
  // A short prompt could as well be quoted in a sentence, or close some angle brackets.
  const isLikely = !/[\s"'`>]$|</.test(lead) && (rest.trim() === '' || looksTyped(rest.trim()));
  return isUnmistakable || isLikely ? lead + sign + gap : undefined;
}

function shapeWithTyping(
  { text, pausedAfter }: SeenLine,
  typedPrompts: ReadonlySet<string | undefined>,
): Shape | undefined {
  const shape = shapeOf(text);
  if (pausedAfter === undefined || !typedPrompts.has(pausedAfter) || !text.startsWith(pausedAfter.trimEnd()))
    return shape;
  return { prompt: pausedAfter, family: shape?.family ?? pausedAfter, trust: 'known' };
}

/** A session copied from a page or a mail is often indented as a whole. */
function addIndentedShapes(lines: readonly SeenLine[], shapes: (Shape | undefined)[]): void {
  const indent = /^[ \t]+/.exec(lines.find(({ text }) => text.trim() !== '')?.text ?? '')?.[0];
  if (!indent || lines.some(({ text }) => /^\S/.test(text))) return;
  for (const [index, { text }] of lines.entries()) {
    const shape = text.startsWith(indent) ? shapeOf(text.slice(indent.length)) : undefined;
    shapes[index] = shape && { ...shape, prompt: indent + shape.prompt };
  }
}
