import fs from 'node:fs';
import path from 'node:path';
import { DemoOnDisk } from '../../files/demo-on-disk';
import { Failure } from '../../files/failure';
import { type DemoLocation, locateDemo, rulesPathOf } from '../../files/locate';
import { type Claim, claim, knock } from '../claim';
import { hasDraft, storedDraft } from './saved';

/** A demo that no other window has open. */
export interface ClaimedDemo {
  readonly disk: DemoOnDisk;
  readonly claim: Claim;
}

export class OpenElsewhere extends Failure {}

/** Also finds a demo of which only a draft is left. */
export function locateForEditing(target: string): DemoLocation {
  if (fs.existsSync(target) || !hasDraft(target)) return locateDemo(target);
  const directory = path.dirname(target);
  return { directory, root: directory, rulesFile: path.basename(target) };
}

/** Two windows on one demo would write over each other's draft, so the second only brings the first forward. */
export async function claimDemo(target: string, comeForward: () => void): Promise<ClaimedDemo> {
  const location = locateForEditing(target);
  const rulesPath = rulesPathOf(location);
  const own = await claim(`editing ${rulesPath}`, comeForward);
  if (!own) {
    await knock(`editing ${rulesPath}`);
    throw new OpenElsewhere(`${path.basename(location.directory)} is open in another window already.`);
  }
  try {
    return { disk: new DemoOnDisk(location, storedDraft(rulesPath)), claim: own };
  } catch (thrown) {
    own.release();
    throw thrown;
  }
}
