import { Refusal } from '../edit/change';
import { fileNamer } from '../edit/file-names';
import { answerLine, isPlainValue, ruleLine, stepLine } from '../edit/spelling';
import { RULES_FILE, SCRIPT_FILE } from '../format/demo';
import { LIMITS } from '../format/limits';
import { joinLines } from '../format/lines';
import { SETTING_READERS } from '../format/settings';
import { TIME_IN_SCRIPT } from '../format/variables';
import { stripEscapes } from '../terminal/escapes';
import { THEME_NAMES } from '../terminal/themes';
import { matchModeFor, toolOfPrompts } from '../tools/tools';
import { type RecordedCommand, recordedCommands } from './recorded-commands';
import { DEFAULT_LONGEST_PAUSE_MS, linesFor, promptLine } from './response-lines';
import type { Session } from './session';

const STARTUP_FILE = 'startup.txt';

/** The files of a demo whose script replays the session. */
export function demoFilesOf(session: Session, longestPause = DEFAULT_LONGEST_PAUSE_MS): Map<string, string> {
  const commands = recordedCommands(session, longestPause);
  const prompt = session.steps[0]?.prompt ?? '';
  const startup = [...linesFor(session.opening, longestPause), ...(isPlainValue(prompt) ? [] : [promptLine(prompt)])];

  const files = new Map<string, string[]>(startup.length > 0 ? [[STARTUP_FILE, startup]] : []);
  const rules = [
    ...(isPlainValue(prompt) ? [`@prompt=${prompt}`] : []),
    ...(startup.length > 0 ? [`@startup=${STARTUP_FILE}`] : []),
    ...settingsFor(session),
    '',
  ];
  const nameFor = fileNamer([STARTUP_FILE]);
  for (const { command, responses } of byCommand(commands)) {
    const file = nameFor(command);
    rules.push(ruleLine(command, file));
    files.set(file, eachTime(responses, session.isWritten));
  }
  const script = commands.flatMap(({ command, answers, chapter, notes = [] }) => [
    ...(chapter === undefined ? [] : [`@chapter ${chapter}`]),
    ...notes.map((note) => `@note ${note}`),
    stepLine(command, { asText: true }),
    ...answers.map(answerLine),
  ]);
  files.set(RULES_FILE, rules).set(SCRIPT_FILE, script);
  return withinLimits(new Map([...files].map(([name, lines]) => [name, joinLines(lines)])));
}

interface Recurrence {
  readonly command: string;
  /** One for each time that it ran. */
  readonly responses: (readonly string[])[];
}

function byCommand(commands: readonly RecordedCommand[]): Recurrence[] {
  const recurrences = new Map<string, Recurrence>();
  for (const { command, response } of commands) {
    const recurrence = recurrences.get(command.normalize()) ?? { command, responses: [] };
    recurrences.set(command.normalize(), recurrence);
    recurrence.responses.push(response);
  }
  return [...recurrences.values()];
}

/** A response that plays each of `responses` at its time in the script. The commonest, or else the last, is the `@else`. */
function eachTime(responses: readonly (readonly string[])[], keepsApart = false): string[] {
  if (responses.length === 1) return [...(responses[0] ?? [])];
  // Two that differ only in their pauses are one.
  const keys = responses.map((lines, time) =>
    keepsApart ? String(time) : joinLines(lines.filter((line) => !line.startsWith('@sleep '))),
  );
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const [usual] = [...counts].reduce((best, entry) => (entry[1] >= best[1] ? entry : best));
  const otherwise = responses[keys.indexOf(usual)] ?? [];
  const branches = [...responses.entries()].filter(([index]) => keys[index] !== usual);
  if (branches.length === 0) return [...otherwise];
  return [
    ...branches.flatMap(([index, lines], branch) => [
      `@${branch === 0 ? 'if' : 'elif'} ${TIME_IN_SCRIPT}=${index + 1}`,
      ...lines,
    ]),
    '@else',
    ...otherwise,
    '@endif',
  ];
}

function settingsFor({ size, steps, likelyTool }: Session): string[] {
  const tool = toolOfPrompts(
    steps.flatMap(({ prompt, inside }) => (inside ? [] : [stripEscapes(prompt)])),
    likelyTool,
  );
  const theme = THEME_NAMES.find((name) => name === toolOfPrompts([stripEscapes(steps[0]?.prompt ?? '')]));
  const grid = size ? `${size.columns}x${size.rows}` : '';
  return [
    ...(tool ? [`@tool=${tool}`] : []),
    `@match=${matchModeFor(tool)}`,
    '@state=script',
    ...(theme ? [`@theme=${theme}`] : []),
    ...(SETTING_READERS.size.read(grid) ? [`@size=${grid}`] : []),
  ];
}

function withinLimits(files: Map<string, string>): Map<string, string> {
  const tooLarge = [...files].find(([, text]) => text.length > LIMITS.fileBytes)?.[0];
  if (tooLarge) throw new Refusal(`${tooLarge} would be larger than 32 MB. Cut the log down to the part for the talk.`);
  if (files.size > LIMITS.demoFiles)
    throw new Refusal('The demo would have more than 10,000 files. Cut the log down to the part for the talk.');
  return files;
}
