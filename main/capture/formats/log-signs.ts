import { withLineFeeds } from '../../../shared/format/lines';
import { looksTyped, shapeOf } from '../prompts/shapes';

/** Only this much of a file is looked at to tell its format, so that a huge log pays nothing for the question. */
const START_LENGTH = 32_768;

/** With LF line ends. */
export function startOf(text: string): string {
  return withLineFeeds(text.slice(0, START_LENGTH));
}

function firstLineOf(start: string): string {
  return start.split('\n').find((line) => line.trim() !== '') ?? '';
}

function isPromptLine(line: string): boolean {
  const shape = shapeOf(line);
  if (!shape) return false;
  return shape.trust === 'known' || (/^[$%❯➜λ]$/.test(shape.family) && looksTyped(line.slice(shape.prompt.length)));
}

/** Then it is a log, whatever its name. A hash is root's prompt only before a command that prints a file. */
export function startsAsLog(start: string): boolean {
  return isPromptLine(firstLineOf(start)) || /^Script started|^# (?:cat|less|more|head|tail) \S+\n./.test(start);
}

/** A log can print a file of any format, but has a prompt outside what it prints. */
export function couldBeLog(start: string): boolean {
  const firstLine = firstLineOf(start);
  if (/[\x1b\b]/.test(start) || firstLine.startsWith('> ')) return true;
  if (!firstLine.startsWith('#') && shapeOf(firstLine)?.trust === 'named') return true;
  const unfenced = start.replace(/^ *(`{3,20}|~{3,20}).*?(?:^ *\1|$(?!\n))/gms, '');
  return unfenced.split('\n').some(isPromptLine);
}
