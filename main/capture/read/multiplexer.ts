import type { Grid } from '../../../shared/format/settings';
import { shapeOf } from '../prompts/shapes';
import type { RecordedEvent, Recording } from './recording';
import type { Seen } from './seen';
import { transcribe } from './transcribe';
import { withOutputChanged, withScrollsByCursor } from './visible-events';

const SWITCH = /(\x1b\[\?(?:1049|1047|47)[hl])/;
const FRESH_SCREEN = '\x1b[r\x1b[H\x1b[2J';
/** tmux clears its pane by scrolling all of it away. */
const SCROLLS_THEN_GOES_HOME = /\x1b\[(\d+)S(?=\x1b\[(?:1;1)?H)/g;
const FEWEST_KEYS = 2;

/** tmux and screen put a shell on the other screen. Such a visit is moved to the main screen, where commands are looked for. */
export async function withShellsInView({ events, size }: Recording): Promise<RecordedEvent[]> {
  const stretches: (readonly RecordedEvent[])[] = [];
  let stretch: RecordedEvent[] = [];
  let isVisit = false;
  let [grid, gridAtStart] = [size, size];
  const endStretch = async (): Promise<void> => {
    stretches.push((isVisit && (await asShell(stretch, gridAtStart))) || stretch);
    [stretch, isVisit, gridAtStart] = [[], !isVisit, grid];
  };
  for (const event of events) {
    if (event.kind === 'resize') grid = event.size;
    if (event.kind !== 'output') {
      stretch.push(event);
      continue;
    }
    for (const [index, text] of event.text.split(SWITCH).entries()) {
      const direction = index % 2 === 1 ? text.at(-1) : undefined;
      if (direction === 'h' && !isVisit) await endStretch();
      if (text !== '') stretch.push({ ...event, text });
      if (direction === 'l' && isVisit) await endStretch();
    }
  }
  await endStretch();
  return stretches.flat();
}

/** Whether a multiplexer drew a divider between two panes, in line-drawing characters or in the letters that stand for them. */
export function hasSplit({ events, size }: Recording): boolean {
  const drawn = events
    .map((event) => (event.kind === 'output' && event.hasStatusRow !== undefined ? event.text : ''))
    .join('')
    .replace(/\x1b(?:\[[\d;]*m|\([0B])/g, '');
  return new RegExp(`;(\\d+)H[│x](?:\x1b\\[\\d+;\\1H[│x]){3}|;1H[─q]{${size.columns}}`).test(drawn);
}

async function asShell(visit: readonly RecordedEvent[], size: Grid): Promise<RecordedEvent[] | undefined> {
  const keys = visit.filter((event) => event.kind === 'input' || (event.kind === 'output' && event.text.length === 1));
  if (keys.length < FEWEST_KEYS) return undefined;
  const reachesLastRow = new RegExp(
    `\x1b\\[(?:1;${size.rows - 1}r|${size.rows}(?:;1)?[Hd])|\x1b\\[42m.{0,20}\\[\\w+\\] `,
  );
  const hasStatusRow = visit.some((event) => event.kind === 'output' && reachesLastRow.test(event.text));
  const onMainScreen = (text: string): string =>
    SWITCH.test(text)
      ? FRESH_SCREEN
      : text.replace(SCROLLS_THEN_GOES_HOME, (scroll, count) => (count >= size.rows - 2 ? '\x1b[2J' : scroll));
  const events = withOutputChanged(visit, onMainScreen).map((event) => ({ ...event, hasStatusRow }));
  const seen = await transcribe({ events: withScrollsByCursor(events), size, isTimed: true });
  return seen.some(isTypedAtShell) ? events : undefined;
}

/** A prompt appears at once, and its command later. In an editor, the two would come alike. */
function isTypedAtShell(seen: Seen): boolean {
  if (seen.kind !== 'line' || seen.pausedAfter === undefined || seen.toMs === undefined) return false;
  const shape = shapeOf(seen.text);
  const isShell = shape?.family === 'shell' || /[$%❯➜λ] $/.test(shape?.prompt ?? '');
  return isShell && shape?.prompt === seen.pausedAfter && seen.text.trimEnd().length > shape.prompt.length;
}
