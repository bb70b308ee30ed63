import { createH264MP4Encoder } from 'h264-mp4-encoder';
import { BufferSource, type EncodedPacket, EncodedPacketSink, Input, MP4 } from 'mediabunny';
import type { FrameSize } from './layout';
import { FRAME_MS, type Picture } from './pictures';
import { COLOUR_SPACE, YuvFrames } from './yuv';

/** A key frame and the frames that depend on it, and what a player must know to read them. */
export interface Group {
  readonly packets: readonly EncodedPacket[];
  readonly decoderConfig: VideoDecoderConfig;
}

/** A key frame comes at each multiple of this, so a player that seeks decodes no more of the video than that. */
export const GROUP_MS = 8000;
/** Lower is sharper and larger. */
const QUANTIZATION = 20;
/** From 0, the slowest, to 10. */
const SPEED = 10;

/**
 * The encoder knows only a steady rate, and keeps all that it has made in memory. So it makes one short film after
 * another, whose frames are taken out again and given their own times. A picture must start at each multiple of `GROUP_MS`.
 */
export async function* groupsOf(pictures: AsyncIterable<Picture>, { width, height }: FrameSize): AsyncGenerator<Group> {
  const frames = new YuvFrames({ width, height });
  const source = pictures[Symbol.asyncIterator]();
  for (let next = await source.next(); !next.done; ) {
    const encoder = Object.assign(await createH264MP4Encoder(), {
      width,
      height,
      frameRate: 1000 / FRAME_MS,
      groupOfPictures: GROUP_MS / FRAME_MS,
      quantizationParameter: QUANTIZATION,
      speed: SPEED,
    });
    encoder.initialize();
    const times: Times[] = [];
    for (
      const endMs = next.value.startMs + GROUP_MS;
      !next.done && next.value.startMs < endMs;
      next = await source.next()
    ) {
      encoder.addFrameYuv(frames.of(next.value.strips));
      times.push({ timestamp: next.value.startMs / 1000, duration: next.value.ms / 1000 });
    }
    encoder.finalize();
    const film = encoder.FS.readFile(encoder.outputFilename);
    encoder.FS.unlink(encoder.outputFilename);
    encoder.delete();
    yield await retimed(film, times);
  }
}

/** In seconds. */
interface Times {
  readonly timestamp: number;
  readonly duration: number;
}

async function retimed(film: Uint8Array, times: readonly Times[]): Promise<Group> {
  const track = await new Input({ source: new BufferSource(film), formats: [MP4] }).getPrimaryVideoTrack();
  const config = await track?.getDecoderConfig();
  if (!track || !config) throw new Error('The H.264 encoder made no video.');
  const packets: EncodedPacket[] = [];
  // The encoder's own index calls every frame a key frame.
  for await (const packet of new EncodedPacketSink(track).packets())
    packets.push(packet.clone({ ...times[packets.length], type: packets.length === 0 ? 'key' : 'delta' }));
  return { packets, decoderConfig: { ...config, colorSpace: COLOUR_SPACE } };
}
