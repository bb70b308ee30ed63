import fs from 'node:fs';
import path from 'node:path';
import { makeFolder } from '../systems/disks';
import { attempt, causeOf, Failure } from './failure';
import { RECORDING_FILE } from './unfinished-recording';

/** Why no new demo can go in `folder`, if none can. */
export function obstacleIn(folder: string): string | undefined {
  try {
    const isTaken =
      fs.existsSync(folder) && fs.readdirSync(folder).some((name) => !name.startsWith('.') && name !== RECORDING_FILE);
    return isTaken ? `${folder} is not empty, and nothing in it is overwritten. Choose a new folder.` : undefined;
  } catch (thrown) {
    return `Cannot use ${folder}: ${causeOf(thrown)}.`;
  }
}

export function assertVacant(folder: string): void {
  const obstacle = obstacleIn(folder);
  if (obstacle) throw new Failure(obstacle);
}

/** Writes a new demo, whole or not at all. */
export function createDemoFolder(folder: string, files: ReadonlyMap<string, string | Buffer>): void {
  assertVacant(folder);
  const written: string[] = [];
  attempt(`Cannot write the demo to ${folder}`, () => {
    try {
      for (const [name, content] of files) {
        const target = path.join(folder, name);
        makeFolder(path.dirname(target));
        const descriptor = fs.openSync(target, 'wx');
        written.push(target);
        try {
          fs.writeFileSync(descriptor, content);
        } finally {
          fs.closeSync(descriptor);
        }
      }
    } catch (thrown) {
      for (const target of written) fs.rmSync(target, { force: true });
      throw thrown;
    }
  });
}
