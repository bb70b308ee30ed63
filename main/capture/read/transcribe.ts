import { writeTo } from '../../headless-terminal';
import type { Recording } from './recording';
import type { Seen } from './seen';
import { Transcriber } from './transcriber';
import { episodesOf } from './visible-events';

/** Longer than a program takes between two writes, and shorter than a person takes between two keys. */
const PAUSE_MS = 25;
/** xterm parses in the background, and throws if too much is waiting. */
const PIECES_AT_ONCE = 4000;

export type ReportProgress = (share: number) => void;

/** Plays a recording into a headless terminal, and gives what a person would have seen. */
export async function transcribe({ events, size, isTimed }: Recording, progress?: ReportProgress): Promise<Seen[]> {
  const transcriber = new Transcriber(size);
  const { terminal } = transcriber;
  const total = events.reduce((sum, event) => sum + (event.kind === 'output' ? event.text.length : 0), 1);
  let [done, queued, lastMs] = [0, 0, 0];
  const then = (action: () => void): void => {
    terminal.write('', action);
    queued++;
  };

  for (const episode of episodesOf(events)) {
    if (episode.kind === 'screen') then(() => transcriber.insert(episode));
    else {
      const { ms } = episode;
      const hasPaused = isTimed && ms - lastMs >= PAUSE_MS;
      lastMs = ms;
      then(() => {
        if (hasPaused) transcriber.notePause();
        transcriber.ms = ms;
        if (episode.kind === 'input') transcriber.noteKeys(episode.text);
      });
      if (episode.kind === 'resize') await transcriber.resize(episode.size);
    }
    if (episode.kind !== 'output') continue;
    done += episode.text.length;
    queued += transcriber.write(episode.text);
    if (queued < PIECES_AT_ONCE) continue;
    queued = 0;
    await writeTo(terminal, '');
    progress?.(done / total);
  }
  await writeTo(terminal, '');
  if (isTimed) transcriber.notePause();
  return transcriber.finish();
}
