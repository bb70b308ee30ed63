import { writeTo } from '../../headless-terminal';
import type { Recording } from '../read/recording';
import { Camera } from './camera';
import type { Footage, Sighting } from './sighting';

/** One command's part of a recording. */
export interface Scene {
  /** The number of the line feed at its Enter. 0 is the start of the recording. */
  readonly lineFeed: number;
  readonly next?: NextPrompt;
}

export interface NextPrompt {
  /** Its last line, with any output that stands before it there. */
  readonly text: string;
  readonly command: string;
  readonly linesAbove: number;
  readonly lineFeed?: number;
}

/** What stood for less than this was never seen. */
const DISPLAY_FRAME_MS = 16;
/** Output that never rests for so long is looked at in a shorter gap, this often. */
const BUSY = { gapMs: 3, everyMs: 50 };
const SHORTEST_START_OF_PROMPT = 3;
const BEFORE_LEAVING_FULL_SCREEN = /(?=\x1b\[\?(?:1049|1047|47)l)/;
/** xterm parses in the background, and throws if too much is waiting. */
const MOST_UNPARSED = 2 ** 20;

/** Plays a recording into a terminal, and watches its cells during each of `scenes`, which are in order. */
export async function shoot(
  { events, size }: Recording,
  scenes: readonly Scene[],
  cut: (scene: Scene, footage: Footage) => void,
): Promise<void> {
  const camera = new Camera(size);
  const { terminal } = camera;
  const byLineFeed = new Map(scenes.map((scene) => [scene.lineFeed, scene]));
  let running: { scene: Scene; start: Sighting; sightings: Sighting[] } | undefined;
  const begin = (scene: Scene | undefined): void => {
    if (scene) running = { scene, start: camera.start(), sightings: [] };
  };
  const end = (promptRow?: number): void => {
    if (running) cut(running.scene, { start: running.start, sightings: running.sightings, promptRow });
    running = undefined;
    camera.stop();
  };
  const look = (): Sighting | undefined => {
    const sighting = running && camera.look();
    if (sighting) running?.sightings.push(sighting);
    return sighting;
  };
  const lookForPrompt = (): void => {
    const [sighting, next] = [look(), running?.scene.next];
    const row = sighting && next && !sighting.fullScreen ? rowOfPrompt(camera, sighting, next) : undefined;
    if (row !== undefined) end(row);
  };

  let lineFeeds = 0;
  terminal.onLineFeed(() => {
    const next = running?.scene.next;
    lineFeeds++;
    // The next command was typed ahead, so the screen never rested at its prompt.
    if (next && (lineFeeds === next.lineFeed || byLineFeed.has(lineFeeds)))
      end(startOfPrompt(camera, (look()?.cursor.row ?? 0) - 1, next));
    begin(byLineFeed.get(lineFeeds));
  });

  begin(byLineFeed.get(0));
  let unparsed = 0;
  let busySinceMs: number | undefined;
  for (const [index, event] of events.entries()) {
    if (event.kind === 'input') terminal.write('', () => camera.noteKey(event.ms, event.text.includes('\x03')));
    else if (event.kind === 'resize') terminal.write('', () => camera.resize(event.size));
    if (event.kind !== 'output') continue;
    terminal.write('', () => Object.assign(camera, { ms: event.ms, hasStatusRow: event.hasStatusRow ?? false }));
    for (const [at, piece] of `\0${event.text}`.split(BEFORE_LEAVING_FULL_SCREEN).entries()) {
      // A log has no times, and a full-screen program would otherwise come and go unseen.
      if (at > 0) terminal.write('', () => camera.isFullScreen && !running?.sightings.at(-1)?.fullScreen && look());
      terminal.write(piece);
    }
    const following = events[index + 1];
    const gap = following?.kind === 'input' ? Infinity : (following?.ms ?? Infinity) - event.ms;
    busySinceMs ??= event.ms;
    if (gap >= DISPLAY_FRAME_MS || (gap >= BUSY.gapMs && event.ms - busySinceMs >= BUSY.everyMs)) {
      terminal.write('', lookForPrompt);
      busySinceMs = undefined;
    }
    unparsed += event.text.length + 100;
    if (unparsed < MOST_UNPARSED) continue;
    unparsed = 0;
    await writeTo(terminal, '');
  }
  await writeTo(terminal, '');
  end();
  terminal.dispose();
}

/** The row at which the prompt begins, if the cursor rests in it or after it. Some themes draw a prompt in two goes. */
function rowOfPrompt(camera: Camera, { cursor }: Sighting, next: NextPrompt): number | undefined {
  const prompt = next.text.trimEnd();
  // A bare sign could as well be a menu's pointer.
  const isDistinct = prompt.length >= SHORTEST_START_OF_PROMPT;
  if (prompt === '' || (cursor.isHidden && !isDistinct)) return undefined;
  let left = camera.textOf(cursor.row, cursor.column);
  for (let row = cursor.row; camera.isWrapped(row) && left.length < prompt.length; row--)
    left = camera.textOf(row - 1) + left;
  const isBegun = left.trimEnd().length >= SHORTEST_START_OF_PROMPT && left.endsWith(' ') && prompt.startsWith(left);
  const isTypedAt = left.startsWith(prompt) && (isDistinct || `${next.text}${next.command} `.startsWith(left));
  return isTypedAt || isBegun ? startOfPrompt(camera, cursor.row, next) : undefined;
}

function startOfPrompt(camera: Camera, lastRow: number, { text, linesAbove }: NextPrompt): number {
  const start = text.trimEnd().slice(0, SHORTEST_START_OF_PROMPT);
  let row = lastRow;
  // A shell's mark fills the row before its prompt, which then counts as wrapped too.
  while (camera.isWrapped(row) && (start === '' || !camera.textOf(row).startsWith(start))) row--;
  return row - linesAbove;
}
