import type { FilmEvent } from '../../../shared/show/film';
import type { FilmedScreen } from './filmed-screen';
import type { Painter, Strip } from './painter';

/** A frame, and how long it stands. */
export interface Picture {
  /** From top to bottom. */
  readonly strips: readonly Strip[];
  readonly startMs: number;
  readonly ms: number;
}

/** 25 frames a second, which a GIF's hundredths can say exactly. */
export const FRAME_MS = 40;

/** A picture for each frame in which the screen changed, and again whenever the codec wants it repeated. */
export async function* picturesOf(
  film: Iterable<FilmEvent>,
  screen: FilmedScreen,
  painter: Painter,
  nextFrameMs: (startMs: number, endMs: number) => number,
): AsyncGenerator<Picture> {
  let standing: Omit<Picture, 'ms'> | undefined;
  let frameStart = 0;

  function* endStanding(endMs: number): Generator<Picture> {
    for (let startMs = standing?.startMs ?? endMs; standing && startMs < endMs; ) {
      const ms = nextFrameMs(startMs, endMs) - startMs;
      yield { strips: standing.strips, startMs, ms };
      startMs += ms;
    }
  }
  async function* endFrame(): AsyncGenerator<Picture> {
    const strips = painter.stripsOf(await screen.scene());
    if (strips.every((strip, index) => strip === standing?.strips[index])) return;
    yield* endStanding(frameStart);
    standing = { strips, startMs: frameStart };
  }

  for (const event of film) {
    const start = FRAME_MS * Math.floor(event.ms / FRAME_MS);
    if (start > frameStart) yield* endFrame();
    frameStart = start;
    if (event.kind === 'output') screen.write(event.text);
    else if (event.kind === 'light') await screen.light(event.spotlight);
  }
  yield* endFrame();
  // Some players stop as the last frame begins, so that one is short.
  yield* endStanding(frameStart);
  if (standing) yield { ...standing, startMs: frameStart, ms: FRAME_MS };
}
