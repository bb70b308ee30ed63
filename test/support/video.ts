import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { standin } from './cli';
import { folderWith } from './files';

/** A line of a response that fills the screen with a colour, such as `255;0;0`. */
export const flood = (colour: string) => `@write \\e[48;2;${colour}m\\e[2J\\e[m\\e[H\n`;

/** Exports with no display, and with no program on the path. */
export function videoOf(files, format: string, flags: string[] = []) {
  const demo = typeof files === 'string' ? files : folderWith(files);
  const file = path.join(folderWith(), `video.${format}`);
  const env = { DISPLAY: '', PATH: '' };
  const { status, stderr } = standin(['export', demo, '--to', format, '-o', file, ...flags], { env });
  expect({ status, complaints: stderr.match(/^standin: .*/gm) }).toEqual({ status: 0, complaints: null });
  return file;
}

export function probe(file: string) {
  const args = ['-v', 'error', '-of', 'json', '-show_streams', '-show_entries', 'packet=pts_time,dts_time,flags', file];
  const { streams, packets } = JSON.parse(execFileSync('ffprobe', args, { encoding: 'utf8', maxBuffer: 2 ** 26 }));
  const seconds = Number(streams[0].duration);
  const frames = packets.map(({ pts_time, dts_time, flags }, index) => ({
    start: Number(pts_time),
    decodedAt: Number(dts_time),
    seconds: (packets[index + 1]?.pts_time ?? seconds) - pts_time,
    isKey: flags.startsWith('K'),
  }));
  return { ...streams[0], frames, seconds, bytes: fs.statSync(file).size };
}

/** Decodes each stored frame once, and fails on any complaint of the decoder's. */
function decode(file: string, ...output: string[]) {
  const { stdout, stderr } = spawnSync(
    'ffmpeg',
    ['-v', 'error', '-i', file, '-vsync', 'passthrough', '-enc_time_base', '1/100', ...output],
    { maxBuffer: 2 ** 28 },
  );
  expect(String(stderr)).toBe('');
  return stdout;
}

/** What shows this many seconds before the end. */
export function frameOf(file: string, beforeEnd = 0) {
  const { frames, seconds } = probe(file);
  const number = frames.findLastIndex(({ start }) => start <= seconds - beforeEnd);
  const picked = ['-vf', `select=eq(n\\,${number})`, '-sws_flags', 'accurate_rnd+full_chroma_int', '-frames:v', '1'];
  return PNG.sync.read(decode(file, ...picked, '-c:v', 'png', '-f', 'image2pipe', '-'));
}

/** A colour as three digits from 0 to 1. */
export const digitsOf = (rgb: Iterable<number>) => [...rgb].map((part) => Math.round(part / 255)).join('');

/** Each run of frames in which the middle of the picture has one colour. */
export function coloursInMiddle(file: string) {
  const pixels = decode(file, '-vf', 'format=rgb24,crop=1:1', '-f', 'rawvideo', '-');
  const runs: { colour: string; seconds: number }[] = [];
  for (const [index, { seconds }] of probe(file).frames.entries()) {
    const colour = digitsOf(pixels.subarray(3 * index, 3 * index + 3));
    if (runs.at(-1)?.colour !== colour) runs.push({ colour, seconds: 0 });
    runs.at(-1).seconds += seconds;
  }
  return runs;
}
