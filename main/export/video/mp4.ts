import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { EncodedVideoPacketSource, Mp4OutputFormat, Output, StreamTarget, type StreamTargetChunk } from 'mediabunny';
import { causeOf, Failure } from '../../files/failure';
import type { Codec } from './codec';
import { GROUP_MS, groupsOf } from './h264';
import { type FrameSize, FULL_HD } from './layout';
import { FRAME_MS, type Picture } from './pictures';

/** Some players move their slider only when a frame comes. It divides `GROUP_MS`. */
const LONGEST_FRAME_MS = 4000;
/** What stands for less than this is typing or motion, in which a seek may as well land on the next picture. */
const SHORTEST_STILL_MS = 240;

export const MP4: Codec = { size: FULL_HD, shades: 256, nextFrameMs, encode };

function nextFrameMs(startMs: number, endMs: number): number {
  const nextMultipleOf = (ms: number): number => (Math.floor(startMs / ms) + 1) * ms;
  const keyMs = nextMultipleOf(GROUP_MS);
  const due = [
    endMs,
    nextMultipleOf(LONGEST_FRAME_MS),
    // Mediabunny decodes all later frames too late if a group's last frame is shorter than the one before it.
    keyMs - 2 * FRAME_MS,
    keyMs - FRAME_MS,
    // ffmpeg seeks to the first frame that starts after a time, so a still picture comes once more at its end.
    ...(endMs - startMs >= SHORTEST_STILL_MS ? [endMs - FRAME_MS] : []),
  ];
  return Math.min(...due.filter((ms) => ms > startMs));
}

/** An MP4's index comes first but is known only at the end, so it is made in a scratch file, with room left for the index. */
async function* encode(pictures: AsyncIterable<Picture>, size: FrameSize, lastMs: number): AsyncGenerator<Uint8Array> {
  const scratch = path.join(os.tmpdir(), `standin-${randomUUID()}.mp4`);
  const file = await fs.promises.open(scratch, 'wx+', 0o600).catch(blameScratchFolder);
  try {
    // With no name, it goes with this process, however that ends.
    await fs.promises.unlink(scratch);
    await writeInto(file, pictures, size, Math.floor(lastMs / FRAME_MS) + 1);
    yield* file.createReadStream({ start: 0, autoClose: false });
  } finally {
    await file.close();
  }
}

function blameScratchFolder(thrown: unknown): never {
  throw new Failure(`Cannot make the video in the temporary folder ${os.tmpdir()}: ${causeOf(thrown)}.`);
}

async function writeInto(
  file: fs.promises.FileHandle,
  pictures: AsyncIterable<Picture>,
  size: FrameSize,
  maximumPacketCount: number,
): Promise<void> {
  const write = async ({ data, position }: StreamTargetChunk): Promise<void> => {
    // A write may be cut short, and only the next one says why.
    for (let done = 0; done < data.length; )
      done += (await file.write(data, done, data.length - done, position + done).catch(blameScratchFolder))
        .bytesWritten;
  };
  const target = new StreamTarget(new WritableStream({ write }));
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: 'reserve' }), target });
  const track = new EncodedVideoPacketSource('avc');
  output.addVideoTrack(track, { frameRate: 1000 / FRAME_MS, maximumPacketCount });
  await output.start();
  for await (const { packets, decoderConfig } of groupsOf(pictures, size))
    for (const packet of packets) await track.add(packet, { decoderConfig });
  await output.finalize();
}
