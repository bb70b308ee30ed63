import { writeTo } from '../../headless-terminal';
import type { Recording } from './recording';
import type { Seen } from './seen';
import { Transcriber } from './transcriber';

/** Longer than a program takes between two writes, and shorter than a person takes between two keys. */
const PAUSE_MS = 25;
/** xterm parses in the background, and throws if too much is waiting. */
const PIECES_AT_ONCE = 4000;

export type ReportProgress = (share: number) => void;

/** Plays a recording into a headless terminal, and gives the lines that it left on the main screen. */
export async function transcribe({ events, size, isTimed }: Recording, progress?: ReportProgress): Promise<Seen[]> {
  const transcriber = new Transcriber(size);
  const { terminal } = transcriber;
  const total = events.reduce((sum, event) => sum + (event.kind === 'output' ? event.text.length : 0), 1);
  let [done, queued, lastMs] = [0, 0, 0];
  const then = (action: () => void): void => {
    terminal.write('', action);
    queued++;
  };

  for (const event of events) {
    const hasPaused = isTimed && event.ms - lastMs >= PAUSE_MS;
    lastMs = event.ms;
    then(() => {
      if (hasPaused) transcriber.notePause();
      transcriber.ms = event.ms;
      if (event.kind === 'input') transcriber.noteRecordedKeys(event.text);
      if (event.kind === 'output') transcriber.hasStatusRow = event.hasStatusRow ?? false;
    });
    if (event.kind === 'resize') await transcriber.resize(event.size);
    if (event.kind !== 'output') continue;
    done += event.text.length;
    queued += transcriber.write(event.text);
    if (queued < PIECES_AT_ONCE) continue;
    queued = 0;
    await writeTo(terminal, '');
    progress?.(done / total);
  }
  await writeTo(terminal, '');
  if (isTimed) transcriber.notePause();
  return transcriber.finish();
}
