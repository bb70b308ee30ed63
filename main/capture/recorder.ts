import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as v from 'valibot';
import { DIGEST, type MaskChoices, NO_CHOICES } from '../../shared/format/mask-choices';
import { attempt } from '../files/failure';
import type { RealProgram } from '../program/real-program';
import { makeFolder } from '../systems/disks';
import { SYSTEM } from '../systems/this-system';
import type { Owner } from './privacy/personal';
import { castHeader, castLine } from './read/asciicast';
import { inputEvent, type RecordedEvent } from './read/recording';

/** In the header of a recording that is only a step on the way to a demo. Any other asciicast is somebody's file. */
const UNFINISHED = { standin: 'unfinished' };

const OWNER_ONLY = 0o600;

/** Secrets are not masked yet, so only its owner may read a recording. Gives the new file's descriptor. */
function createPrivately(file: string): number {
  const descriptor = fs.openSync(file, 'wx', OWNER_ONLY);
  SYSTEM.keepPrivate?.(path.resolve(file));
  return descriptor;
}

export function thisMachine(): Owner {
  return { user: process.env.USER ?? process.env.USERNAME ?? '', host: os.hostname(), home: os.homedir() };
}

export function isOurRecording(cast: string): boolean {
  return cast.slice(0, cast.indexOf('\n')).endsWith(JSON.stringify(UNFINISHED).slice(1));
}

const maskChoices = v.object({
  keep: v.array(v.pipe(v.string(), v.regex(/^.*$/))),
  digests: v.array(v.pipe(v.string(), v.regex(DIGEST))),
});

/** The choices that a recording was begun with are in its header, so that they hold when it is imported after a crash. */
export function choicesInRecording(cast: string): MaskChoices {
  if (!isOurRecording(cast)) return NO_CHOICES;
  const header = v.pipe(v.string(), v.parseJson(), v.object({ choices: maskChoices }));
  const { success, output } = v.safeParse(header, cast.slice(0, cast.indexOf('\n')));
  return success ? output.choices : NO_CHOICES;
}

/** Writes a program's session to `file` as it happens, so that a crash loses none of it. Gives the whole asciicast. */
export function recordSession(program: RealProgram, file: string, choices?: MaskChoices): Promise<string> {
  let descriptor: number;
  try {
    descriptor = attempt(`Cannot write ${file}`, () => {
      makeFolder(path.dirname(file));
      return createPrivately(file);
    });
  } catch (thrown) {
    program.end();
    throw thrown;
  }

  const lines: string[] = [];
  let isWritable = true;
  const append = (line: string): void => {
    lines.push(line);
    try {
      if (isWritable) fs.writeFileSync(descriptor, line);
    } catch {
      // A full disk must not end the session, which is still whole in memory. A gap would make the file unreadable.
      isWritable = false;
    }
  };
  const began = performance.now();
  const ms = (): number => performance.now() - began;
  const note = (event: RecordedEvent | undefined): void => event && append(castLine(event));

  append(castHeader(program.size, { env: { SHELL: program.name }, choices, ...UNFINISHED }));
  program.on('output', (text) => note({ kind: 'output', ms: ms(), text }));
  program.on('typed', (keys) => note(inputEvent(ms(), keys)));
  program.on('resized', (size) => note({ kind: 'resize', ms: ms(), size }));
  return program.ended.then(() => {
    isWritable = false;
    fs.closeSync(descriptor);
    return lines.join('');
  });
}

/** Makes sure that a whole recording is on disk, and says where: its own file may have been cut short, or removed. */
export function keepRecording(cast: string, file: string): string {
  if (fs.existsSync(file) && fs.statSync(file).size === Buffer.byteLength(cast)) return file;
  return attempt(`The recording could not be written whole to ${file}, nor to ${os.tmpdir()}`, () => {
    const spare = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'standin-')), path.basename(file));
    fs.closeSync(createPrivately(spare));
    fs.writeFileSync(spare, cast);
    return spare;
  });
}
