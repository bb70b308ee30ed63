import type { Printed } from '../../shared/capture/session';
import type { Grid } from '../../shared/format/settings';
import { flowsDown } from '../../shared/terminal/screen-record';
import { needsCells, outputsFromCells } from './frames/from-cells';
import { loggedSessionOf, type SourcedSession } from './logged-session';
import { type PromptLine, promptLinesOf } from './prompts/prompt-lines';
import { hasSplit, withShellsInView } from './read/multiplexer';
import type { Recording } from './read/recording';
import { type ReportProgress, transcribe } from './read/transcribe';
import { visibleEvents, withScrollsByCursor } from './read/visible-events';
import { sessionAt } from './steps';

/** Starting it, and leaving. */
const MOST_LINES_AROUND_TMUX = 4;
const STAND_IN_SHELL = { prompt: '$ ', command: 'run' };

/** Reads a recording twice: as lines, to find its commands, and then as cells, for the output that lines cannot hold. */
export async function recordedSessionOf(
  source: Recording,
  promptPattern?: string,
  progress?: ReportProgress,
): Promise<SourcedSession> {
  const visible = { ...source, events: visibleEvents(source.events) };
  const recording = {
    ...source,
    events: withScrollsByCursor(source.isTimed ? await withShellsInView(visible) : visible.events),
  };
  const seen = await transcribe(recording, progress);
  const redraws = recording.events.some((event) => event.kind === 'output' && !flowsDown(event.text));
  if (!source.isTimed && !redraws) return loggedSessionOf(seen, promptPattern);
  const entries = promptLinesOf(seen, promptPattern);
  const cells = await outputsFromCells(recording, entries);

  const improve = (lines: readonly Printed[], entry?: PromptLine): readonly Printed[] => {
    const developed = cells.get(entry);
    return developed && needsCells(developed.output, lines) ? developed.output : lines;
  };
  const size = source.isTimed ? gridFor(recording) : undefined;
  const { session, stepOf } = sessionAt(seen, entries, improve);
  const lastRows = new Map<number, readonly string[]>();
  for (const [entry, developed] of cells) {
    const step = entry ? stepOf.get(entry) : entries.length === 0 ? 0 : undefined;
    if (step !== undefined) lastRows.set(step, developed.lastRows);
  }
  const hadNoShell =
    source.isTimed &&
    entries.length === 0 &&
    promptPattern === undefined &&
    session.opening.some(({ kind }) => kind === 'line' || kind === 'frame');
  if (!hadNoShell) return { session: { ...session, size }, lastRows, hadSplit: hasSplit(recording) };
  const { prompt, command } = STAND_IN_SHELL;
  const step = {
    prompt,
    command: source.command?.replace(/\p{Cc}+/gu, ' ').trim() || command,
    output: session.opening,
  };
  return { session: { opening: [], steps: [step], finalPrompt: prompt, size }, lastRows, hadNoShell };
}

/** Frames play on a grid at least as large as they were drawn on. A session inside tmux never had the status row. */
function gridFor({ size, events }: Recording): Grid {
  const grids = [size, ...events.flatMap((event) => (event.kind === 'resize' ? [event.size] : []))];
  const most = (side: keyof Grid): number => grids.reduce((largest, grid) => Math.max(largest, grid[side]), 0);
  const lineEnds = events.filter((event) => event.kind === 'output' && event.text.includes('\n'));
  const outsideTmux = lineEnds.filter((event) => event.kind === 'output' && !event.hasStatusRow).length;
  const isInTmux = outsideTmux <= MOST_LINES_AROUND_TMUX && outsideTmux < lineEnds.length;
  return { columns: most('columns'), rows: most('rows') - Number(isInTmux) };
}
