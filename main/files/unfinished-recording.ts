import path from 'node:path';
import { commandLine } from './command-line';

/** Where a recording grows until it becomes the demo around it. */
export const RECORDING_FILE = 'recording.cast';

export function recoveryAdvice(folder: string): string {
  const recording = path.join(folder, RECORDING_FILE);
  return `${folder} holds a recording that has not become a demo. Delete ${recording}, or finish it with:\n  ${commandLine('import', recording, '-o', folder)}`;
}
