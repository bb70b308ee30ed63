import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { chromiumPage } from '../support/exported';
import { folderWith } from '../support/files';
import { coloursInMiddle, digitsOf, flood, probe, videoOf } from '../support/video';

/** When each colour fills the screen, in seconds. Some stand for long, and some come just before or at a key frame. */
const TIMELINE = [
  [0, '100'],
  [1, '010'],
  [7.96, '001'],
  [15.92, '110'],
  [24, '011'],
  [31.88, '101'],
  [33, '111'],
  [150, '100'],
  [150.4, '010'],
  [190, '001'],
] as const;
/** The last screen stands for two seconds. */
const END = 192;
/** Just after each change, in the middle of its time, and just before the next, in no rising order. */
const SEEKS = TIMELINE.flatMap(([start, colour], index) => {
  const end = TIMELINE[index + 1]?.[0] ?? END;
  return [end - 0.3, start + 0.01, (start + end) / 2].map((time) => ({ time, colour }));
});

function talk() {
  const lines = TIMELINE.map(([start, colour], index) => {
    const ms = Math.round(1000 * (start - (TIMELINE[index - 1]?.[0] ?? 0)));
    return `@sleep ${ms}\n${flood([...colour].map((digit) => 255 * Number(digit)).join(';'))}`;
  });
  return videoOf({ 'rules.txt': '@prompt=> \n@size=40x12\n@startup=s.txt\n', 's.txt': lines.join('') }, 'mp4');
}

const ffmpeg = (...args: string[]) => execFileSync('ffmpeg', ['-v', 'error', ...args]);

function topLevelBoxes(bytes: Buffer) {
  const boxes: string[] = [];
  for (
    let at = 0;
    at < bytes.length;
    at += bytes.readUInt32BE(at) === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : bytes.readUInt32BE(at)
  )
    boxes.push(bytes.toString('latin1', at + 4, at + 8));
  return boxes;
}

test('an MP4 has its index first, true key frames at least every 10 s, and decodes each frame when it shows', () => {
  const file = talk();
  expect(topLevelBoxes(fs.readFileSync(file)).filter((box) => box !== 'free')).toEqual(['ftyp', 'moov', 'mdat']);
  const { frames, seconds } = probe(file);
  expect(seconds).toBeCloseTo(END, 0.8);
  expect(frames.filter(({ start, decodedAt }) => start !== decodedAt)).toEqual([]);
  const keys = frames.filter(({ isKey }) => isKey).map(({ start }) => start);
  expect(keys[0]).toBe(0);
  expect(Math.max(...keys.map((start, index) => (keys[index + 1] ?? seconds) - start))).toBeLessThanOrEqual(10);
  // Without its parser, ffprobe gives the index's word for what is a key frame, and not the stream's.
  const flags = '-v error -fflags +noparse+nofillin -show_entries packet=flags -of csv=p=0'.split(' ');
  const indexed = execFileSync('ffprobe', [...flags, file], { encoding: 'utf8' })
    .trim()
    .split('\n');
  expect(indexed.map((flag) => flag.startsWith('K'))).toEqual(frames.map(({ isKey }) => isKey));
});

test('ffmpeg seeks to the picture of each time', () => {
  const file = talk();
  const picture = ['-frames:v', '1', '-vf', 'format=rgb24,crop=1:1', '-f', 'rawvideo', '-'];
  const found = SEEKS.map(({ time }) => ({ time, colour: digitsOf(ffmpeg('-ss', `${time}`, '-i', file, ...picture)) }));
  expect(found).toEqual(SEEKS);
});

test('Chromium seeks to the picture of each time', async () => {
  const page = await chromiumPage();
  const [duration, ...pixels] = await page.evaluate(
    async ([base64, seeks]) => {
      const video = document.createElement('video');
      const until = (type: string) =>
        new Promise((happened, failed) => {
          video.addEventListener(type, happened, { once: true });
          video.onerror = () => failed(new Error(video.error.message));
        });
      video.src = URL.createObjectURL(await (await fetch(`data:video/mp4;base64,${base64}`)).blob());
      await until('loadeddata');
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      const found = [];
      for (const { time } of seeks) {
        video.currentTime = time;
        await until('seeked');
        context.drawImage(video, 960, 540, 1, 1, 0, 0, 1, 1);
        found.push([...context.getImageData(0, 0, 1, 1).data.slice(0, 3)]);
      }
      return [video.duration, ...found];
    },
    [fs.readFileSync(talk(), 'base64'), SEEKS] as const,
  );
  expect(duration).toBeCloseTo(END, 0.8);
  expect(SEEKS.map(({ time }, index) => ({ time, colour: digitsOf(pixels[index]) }))).toEqual(SEEKS);
});

test('a re-encode keeps every picture for its time', () => {
  const again = path.join(folderWith(), 'again.mp4');
  ffmpeg('-i', talk(), '-vf', 'scale=64:36', again);
  expect(coloursInMiddle(again)).toEqual(
    TIMELINE.map(([start, colour], index) => ({
      colour,
      seconds: expect.closeTo((TIMELINE[index + 1]?.[0] ?? END) - start, 0.8),
    })),
  );
});
