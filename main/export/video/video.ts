import { setImmediate as breathe } from 'node:timers/promises';
import type { VideoFormat } from '../../../shared/export-formats';
import type { Demo } from '../../../shared/format/demo';
import { type Excerpt, filmOf } from '../../../shared/show/film';
import { LONGEST_UPDATE_MS, withUpdatesAtTheirEnd } from '../../../shared/terminal/synchronized-output';
import type { Codec } from './codec';
import { FilmedScreen } from './filmed-screen';
import { layoutOf } from './layout';
import { Painter } from './painter';
import { type Picture, picturesOf } from './pictures';

export interface Supervision {
  readonly signal?: AbortSignal;
  /** Hears how much is done, from 0 to 1. */
  progressed?(share: number): void;
}

const CODECS: Record<VideoFormat, () => Promise<Codec>> = {
  gif: async () => (await import('./gif')).GIF,
  mp4: async () => (await import('./mp4')).MP4,
};

/** What the stage shows as autoplay performs the script. It is made as it is read, and little of it is ever in memory. */
export async function* videoOf(
  demo: Demo,
  format: VideoFormat,
  excerpt: Excerpt,
  { signal, progressed }: Supervision,
): AsyncGenerator<Uint8Array> {
  const codec = await CODECS[format]();
  const layout = layoutOf(demo, codec.size);
  let wholeMs = 0;
  for (const { ms } of filmOf(demo, layout.grid, excerpt)) wholeMs = ms;

  async function* supervised(): AsyncGenerator<Picture> {
    const [screen, painter] = [
      new FilmedScreen(layout.grid, demo.settings.theme),
      new Painter(demo, layout, codec.shades),
    ];
    const film = withUpdatesAtTheirEnd(filmOf(demo, layout.grid, excerpt), LONGEST_UPDATE_MS / (excerpt.speed ?? 1));
    for await (const picture of picturesOf(film, screen, painter, codec.nextFrameMs)) {
      // A request to stop is heard only between tasks.
      await breathe();
      signal?.throwIfAborted();
      progressed?.(picture.startMs / wholeMs);
      yield picture;
    }
  }
  yield* codec.encode(supervised(), layout, wholeMs);
}
