import { answerableCommands } from '../../../shared/engine/answerable';
import { knownCommands } from '../../../shared/engine/match';
import { type Output, startOfText } from '../../../shared/engine/output';
import { asScripted } from '../../../shared/engine/play-script';
import { HIDDEN, promptOf, type State, visibleVariables } from '../../../shared/engine/reply';
import { respond } from '../../../shared/engine/respond';
import type { Demo } from '../../../shared/format/demo';
import { countLineFeeds } from '../../../shared/format/lines';
import { nearMiss } from '../../../shared/format/near-miss';
import { quote } from '../../../shared/format/quote';
import type { Annotation } from '../../../shared/format/script';
import type { Grid } from '../../../shared/format/settings';
import type { Progress, Talk } from '../../../shared/presenting';
import { textToFullScreenWait } from '../../../shared/preview/full-screen-wait';
import { tallestStretchOf } from '../../../shared/preview/height';
import { DEFAULT_GRID } from '../../../shared/show/look';
import type { ShowStatus } from '../../../shared/show/show';
import type { ControllerStatus } from '../../../shared/show/show-controller';

const LONGEST_PREVIEW = 32_768;
const LONGEST_MEASURED = 262_144;
const LONGEST_VALUE = 200;
const MOST_LISTED = 200;

export function talkOf(demo: Demo, title: string): Talk {
  const texts = (notes: readonly Annotation[]): string[] => notes.map(({ text }) => text);
  return {
    title,
    steps: demo.script.steps.map(({ command, notes }) => ({ command, notes: texts(notes) })),
    chapters: demo.script.chapters,
    closingNotes: texts(demo.script.closingNotes),
    minutes: demo.settings.duration,
  };
}

type ShowProgress = Omit<Progress, 'rehearsing' | 'resumableAt' | 'live'>;

/** Describes a show to the presenter console. A preview is worked out once for each state, not for each key. */
export function progressReporter(demo: Demo): (status: ControllerStatus, grid?: Grid) => ShowProgress {
  const assigned = assignedVariables(demo);
  const outlooks = new WeakMap<State, Outlook>();
  return (status, { columns, rows } = DEFAULT_GRID) => {
    const { state, position, hold, due, notes, autoplay, exited } = status;
    const known = outlooks.get(state);
    const outlook = known?.columns === columns ? known : outlookOf(demo, status, columns);
    outlooks.set(state, outlook);
    const isHolding = status.isDueTyped && status.phase !== 'typing';
    return {
      position,
      spokenStep: status.stepInside ?? position,
      phase: exited ? 'exited' : isHolding ? 'holding' : status.phase,
      hold,
      wait: status.wait,
      due,
      dueMark: status.dueMark,
      excessiveHeight: outlook.height > rows ? outlook.height : undefined,
      preview: outlook.preview,
      variables: visibleVariables(state)
        .filter(([name, value]) => value !== '' && assigned.has(name))
        .slice(0, MOST_LISTED)
        .map(([name, value]) => [name, value.slice(0, LONGEST_VALUE)]),
      notes: notes.slice(0, MOST_LISTED).map((note) => note.slice(0, LONGEST_PREVIEW)),
      trouble: troubleOf(demo, status),
      answerable: isTypingByHand(status) ? answerableCommands(demo, status.line) : undefined,
      autoplay,
      startedAt: status.startedAt,
    };
  };
}

/** The prompt, the last command and the answers to questions are on the stage already. */
function assignedVariables({ responses }: Demo): Set<string> {
  const statements = [...responses.values()].flatMap((response) => response.statements);
  const names = statements.flatMap((statement) => (statement.kind === 'assign' ? statement.name.text : []));
  return new Set(names.filter((name) => name !== 'prompt'));
}

/** What the next step would show. */
interface Outlook {
  readonly preview: string;
  readonly columns: number;
  readonly height: number;
}

function outlookOf(demo: Demo, { state, position }: ShowStatus, columns: number): Outlook {
  const step = demo.script.steps[position];
  if (!step) return { preview: '', columns, height: 0 };
  const reply = respond(demo, state, { ...step, isScripted: true }, asScripted(step.answers));
  const hiddenValues = [...state.hidden].flatMap((name) => state.variables.get(name) || []);
  const shown = textToFullScreenWait(reply.output, LONGEST_PREVIEW) ?? startOfText(reply.output, LONGEST_PREVIEW);
  const preview = hiddenValues.reduce(
    (text, value) => text.replaceAll(value, HIDDEN),
    `${promptOf(state)}${step.command}\n${shown}`,
  );
  // Measuring megabytes would hold up a key, and they fit no stage.
  const height =
    reply.size > LONGEST_MEASURED
      ? countOfLines(reply.output)
      : tallestStretchOf(reply.output, promptOf(reply.state), columns);
  return { preview, columns, height };
}

function countOfLines(output: readonly Output[]): number {
  return output.reduce((sum, part) => sum + (part.kind === 'lines' ? countLineFeeds(part.text) : 0), 0);
}

function troubleOf(
  demo: Demo,
  { missed, refusal, position, line, isLineHeld, caution }: ShowStatus,
): string | undefined {
  if (caution !== undefined) return caution;
  if (isLineHeld) return `${quote(line)} has no answer, so Enter did nothing. Change it, or press Back or Next.`;
  if (refusal) return `${refusal.file}:${refusal.line}: ${refusal.message}`;
  if (missed === undefined) return undefined;
  const expected = demo.script.steps.slice(position, position + 1).map(({ command }) => command);
  const near = nearMiss(missed, [...expected, ...knownCommands(demo)]) ?? expected[0];
  return `${quote(missed)}: no rule${near === undefined ? '.' : `; did you mean ${quote(near)}?`}`;
}

function isTypingByHand({ phase, line, isByHand }: ShowStatus): boolean {
  return phase === 'waiting' && line.trim() !== '' && isByHand;
}
