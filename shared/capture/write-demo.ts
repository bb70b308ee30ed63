import { Refusal } from '../edit/change';
import { fileNamer } from '../edit/file-names';
import { ruleLine, stepLine } from '../edit/spelling';
import { RULES_FILE, SCRIPT_FILE } from '../format/demo';
import { LIMITS } from '../format/limits';
import { joinLines } from '../format/lines';
import { SETTING_READERS, type ThemeName } from '../format/settings';
import { stripEscapes } from '../terminal/escapes';
import { answerFor, DEFAULT_LONGEST_PAUSE_MS, isPlainPrompt, linesFor, promptLine } from './answers';
import { arriveAt, moveToNearest, table } from './nearest';
import type { Session } from './session';

const STARTUP_FILE = 'startup.txt';

const THEME_BY_PROMPT: readonly (readonly [RegExp, ThemeName])[] = [
  [/^\d+:\d{3}|kd(:\w+)?> $/, 'windbg'],
  [/^PS\b/, 'powershell'],
  [/^[A-Z]:\\/, 'cmd'],
];

interface Recurrence {
  readonly command: string;
  /** The steps at which it ran, counted from 1. */
  readonly times: number[];
  readonly answers: string[][];
}

/** The files of a demo whose script replays the session. */
export function demoFilesOf(session: Session, longestPause = DEFAULT_LONGEST_PAUSE_MS): Map<string, string> {
  const count = session.steps.length;
  const recurrences = recurrencesOf(session, longestPause);
  const needsState = recurrences.some(({ answers }) => distinctAnswers(answers).size > 1);
  const prompt = session.steps[0]?.prompt ?? '';
  const startup = [
    ...linesFor(session.opening, longestPause),
    ...(isPlainPrompt(prompt) ? [] : [promptLine(prompt)]),
    ...(needsState ? arriveAt(0, count) : []),
  ];

  const files = new Map<string, string[]>(startup.length > 0 ? [[STARTUP_FILE, startup]] : []);
  const rules = [
    ...(isPlainPrompt(prompt) ? [`@prompt=${prompt}`] : []),
    ...(startup.length > 0 ? [`@startup=${STARTUP_FILE}`] : []),
    ...settingsFor(session, prompt),
    '',
  ];
  const nameFor = fileNamer([STARTUP_FILE]);
  for (const recurrence of recurrences) {
    const file = nameFor(recurrence.command);
    const {
      times: [first = 0, again],
      answers: [answer = []],
    } = recurrence;
    rules.push(ruleLine(recurrence.command, file));
    if (!needsState) files.set(file, answer);
    else if (again === undefined) files.set(file, [...arriveAt(first, count), ...answer]);
    else {
      const { choosing, answering } = statefulLines(recurrence, count);
      files.set(file, [`@include when/${file}`, ...answering]).set(`when/${file}`, choosing);
    }
  }
  files.set(RULES_FILE, rules).set(
    SCRIPT_FILE,
    session.steps.map(({ command }) => stepLine(command, { asText: true })),
  );
  return withinLimits(new Map([...files].map(([name, lines]) => [name, joinLines(lines)])));
}

function recurrencesOf(session: Session, longestPause: number): Recurrence[] {
  const byCommand = new Map<string, Recurrence>();
  session.steps.forEach(({ command }, index) => {
    const recurrence = byCommand.get(command.normalize()) ?? { command, times: [], answers: [] };
    byCommand.set(command.normalize(), recurrence);
    recurrence.times.push(index + 1);
    recurrence.answers.push(answerFor(session, index, longestPause));
  });
  return [...byCommand.values()];
}

/** Two answers that differ only in their pauses are one. */
function keyOf(answer: readonly string[]): string {
  return joinLines(answer.filter((line) => !line.startsWith('@sleep ')));
}

function distinctAnswers(answers: readonly string[][]): Map<string, { number: number; lines: string[] }> {
  const distinct = new Map<string, { number: number; lines: string[] }>();
  for (const lines of answers) {
    const key = keyOf(lines);
    if (!distinct.has(key)) distinct.set(key, { number: distinct.size + 1, lines });
  }
  return distinct;
}

function statefulLines({ times, answers }: Recurrence, count: number): { choosing: string[]; answering: string[] } {
  const distinct = distinctAnswers(answers);
  const choosing = moveToNearest(times, count);
  if (distinct.size === answers.length) {
    return {
      choosing,
      answering: table(
        'step',
        times.map((time, index) => [time, answers[index] ?? []]),
      ),
    };
  }
  const answering = table(
    'answer',
    [...distinct.values()].map(({ number, lines }) => [number, lines]),
  );
  if (distinct.size === 1) return { choosing, answering };
  const numbering = table(
    'step',
    times.map((time, index) => [time, [`@let answer=${distinct.get(keyOf(answers[index] ?? []))?.number}`]]),
  );
  return { choosing: [...choosing, ...numbering], answering };
}

function settingsFor({ size }: Session, prompt: string): string[] {
  const theme = THEME_BY_PROMPT.find(([pattern]) => pattern.test(stripEscapes(prompt)))?.[1];
  const grid = size ? `${size.columns}x${size.rows}` : '';
  return [
    '@match=loose',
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
