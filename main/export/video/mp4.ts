import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { EncodedVideoPacketSource, Mp4OutputFormat, Output, StreamTarget, type StreamTargetChunk } from 'mediabunny';
import { causeOf, Failure } from '../../files/failure';
import type { Codec } from './codec';
import { groupsOf } from './h264';
import { type FrameSize, FULL_HD } from './layout';
import { FRAME_MS, type Picture } from './pictures';

export const MP4: Codec = {
  size: FULL_HD,
  shades: 256,
  // Some players move their slider only when a frame comes.
  longestMs: 4000,
  encode,
};

/** An MP4's start is known only at its end, so it is made in a scratch file. */
async function* encode(pictures: AsyncIterable<Picture>, size: FrameSize): AsyncGenerator<Uint8Array> {
  const scratch = path.join(os.tmpdir(), `standin-${randomUUID()}.mp4`);
  const file = await fs.promises.open(scratch, 'wx+', 0o600).catch(blameScratchFolder);
  try {
    // With no name, it goes with this process, however that ends.
    await fs.promises.unlink(scratch);
    await writeInto(file, pictures, size);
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
): Promise<void> {
  const write = async ({ data, position }: StreamTargetChunk): Promise<void> => {
    // A write may be cut short, and only the next one says why.
    for (let done = 0; done < data.length; )
      done += (await file.write(data, done, data.length - done, position + done).catch(blameScratchFolder))
        .bytesWritten;
  };
  const target = new StreamTarget(new WritableStream({ write }));
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: false }), target });
  const track = new EncodedVideoPacketSource('avc');
  output.addVideoTrack(track, { frameRate: 1000 / FRAME_MS });
  await output.start();
  for await (const { packets, decoderConfig } of groupsOf(pictures, size))
    for (const packet of packets) await track.add(packet, { decoderConfig });
  await output.finalize();
}
