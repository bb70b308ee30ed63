import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../../files/failure';
import { isBinaryData, kindOfFile } from '../../files/file-kinds';
import { readBytes, readTextFile } from '../../files/read-text';
import { LARGEST_LOG_BYTES } from '../capture';
import { decodeLog, type LogText } from './log-text';
import { looksLikeTiming, readTiming, timeLog } from './script-timing';
import { asAsciicast, type TimedBytes } from './timed-bytes';
import { readTtyrec } from './ttyrec';

const TIMING_ENDINGS = ['.timing', '.tm', '.t', '.time', '.tim', '.timing.txt', '-timing.txt', '_timing.txt'];
const TIMING_NAMES = ['timing', 'timing.txt', 'timing.log', 'timingfile', 'time.txt', 'time.log', 'file.tm'];

/** The one way from a file to text that can be imported. A binary or two-file recording comes back as an asciicast. */
export function readLogFile(file: string, timingFile?: string): LogText {
  const bytes = readBytes(file, LARGEST_LOG_BYTES);
  // A ttyrec starts with a time, which could spell any short signature.
  const ttyrec = timingFile === undefined ? readTtyrec(file, bytes) : undefined;
  if (ttyrec) return asAsciicast(ttyrec);
  const refusal = (cause: string): Failure => new Failure(`Cannot import ${file}: ${cause}`);
  const kind = kindOfFile(bytes);
  if (kind) throw refusal(`it is ${kind.name}, not a log.${kind.advice ? ` ${kind.advice}` : ''}`);

  const timed = timingFile === undefined ? timedByNeighbour(file, bytes) : timedBy(timingFile, file, bytes);
  if (timed) return asAsciicast(timed);
  const { text, warning } = decodeLog(bytes);
  if (isBinaryData(text)) throw refusal('it is binary data, not a log.');
  if (looksLikeTiming(text))
    throw refusal(
      'it is the timing file of script. Import the log that goes with it, and name this file with --timing.',
    );
  return { text, warning };
}

function timedBy(timingFile: string, file: string, bytes: Buffer): ReturnType<typeof timeLog> {
  return timeLog(file, bytes, readTiming(timingFile, readTextFile(timingFile, LARGEST_LOG_BYTES).text));
}

/** A file that nobody named counts only if it fits the log to the byte. */
function timedByNeighbour(file: string, bytes: Buffer): TimedBytes | undefined {
  const { dir, base, name } = path.parse(file);
  const names = new Set([...TIMING_ENDINGS.flatMap((ending) => [base + ending, name + ending]), ...TIMING_NAMES]);
  for (const neighbour of [...names].map((other) => path.join(dir, other))) {
    try {
      if (!fs.existsSync(neighbour) || !fs.statSync(neighbour).isFile()) continue;
      const timed = timedBy(neighbour, file, bytes);
      if (timed.isWhole) return timed;
    } catch (thrown) {
      if (!(thrown instanceof Failure)) throw thrown;
    }
  }
  return undefined;
}
