import os from 'node:os';
import type { LiveForm, LiveOutcome } from '../../../shared/authoring/live-form';
import { runListOf, substanceOf } from '../../../shared/authoring/run-list';
import type { LiveSetup } from '../../../shared/live/live-setup';
import { fingerprintOf } from '../../files/fingerprint';
import type { LoadedDemo } from '../../files/load';
import { type DemoLocation, rulesPathOf } from '../../files/locate';
import { readLiveForm } from './read-live-form';
import { RecordingMemory } from './recording-memory';
import { storedLiveChoices } from './saved';

type Clearance = Exclude<LiveOutcome, { kind: 'shown' }> | { readonly kind: 'cleared'; readonly setup: LiveSetup };

export function rememberedLiveForm(location: DemoLocation): LiveForm {
  const rulesPath = rulesPathOf(location);
  return storedLiveChoices(rulesPath).read()?.form ?? firstLiveForm(rulesPath);
}

/**
 * Starts from how this person recorded the demo, so that the names they took out of it stay off the stage. It takes
 * nothing from the demo itself, not even its folder, where a program might read start-up files.
 */
function firstLiveForm(rulesPath: string): LiveForm {
  const recorded = new RecordingMemory().ownChoicesOf(rulesPath);
  const { program = '', folder = os.homedir(), replacements = [] } = recorded ?? {};
  // In the form, the old text ends at the first `=`.
  const lines = replacements.flatMap(({ from, to }) => (from.includes('=') ? [] : `${from}=${to}`));
  return { program, folder, before: '', patience: '', failOn: '', replace: lines.join('\n'), prompt: '' };
}

/** Remembers the form, and clears it only if the person has agreed, now or earlier, to just what it would run. */
export async function clearForLive(
  { demo, location }: LoadedDemo,
  form: LiveForm,
  agreedNow: string | undefined,
): Promise<Clearance> {
  const stored = storedLiveChoices(rulesPathOf(location));
  const agreedEarlier = stored.read()?.agreedTo;
  await stored.write({ version: 1, form, agreedTo: agreedEarlier });

  const reading = readLiveForm(form);
  if ('mistake' in reading) return { kind: 'mistaken', mistake: reading.mistake };
  const list = runListOf(demo, reading.setup);
  const fingerprint = fingerprintOf(substanceOf(list));
  if (fingerprint !== (agreedNow ?? agreedEarlier))
    return { kind: 'not-agreed', list, fingerprint, hasChanged: agreedEarlier !== undefined };
  await stored.write({ version: 1, form, agreedTo: fingerprint });
  return { kind: 'cleared', setup: reading.setup };
}
