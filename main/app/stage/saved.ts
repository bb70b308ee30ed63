import * as v from 'valibot';
import { THEME_NAMES } from '../../../shared/format/settings';
import type { Journal } from '../../../shared/show/journal';
import { WIDEST_MARGIN, ZOOM_RANGE } from '../../../shared/show/look';
import { fingerprintOf } from '../../files/fingerprint';
import type { DemoLocation } from '../../files/locate';
import { rulesPathOf } from '../../files/locate';
import { Stored } from '../../files/stored';
import { bindings, wholeNumber } from '../payloads';
import { userFile } from '../user-data';

const cutAt = v.optional(wholeNumber(0));

const journal = v.object({
  version: v.literal(1),
  events: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('start'), cutAt }),
      v.object({ kind: v.literal('command'), line: v.string(), cutAt }),
      v.object({ kind: v.literal('abandon'), line: v.string() }),
      v.object({ kind: v.literal('clear') }),
    ]),
  ),
  position: wholeNumber(0),
  elapsedMs: v.number(),
  mash: v.boolean(),
  look: v.object({
    theme: v.picklist(THEME_NAMES),
    zoom: wholeNumber(ZOOM_RANGE.least, ZOOM_RANGE.most),
    margin: wholeNumber(0, WIDEST_MARGIN),
  }),
});

export type StoredJournal = Journal & { readonly version: 1 };

/** It outlives the app only if the speaker did not leave on purpose. */
export function storedJournal(location: DemoLocation): Stored<StoredJournal> {
  return new Stored<StoredJournal>(userFile(`shows/${fingerprintOf(rulesPathOf(location))}.json`), journal);
}

const keys = v.object({ version: v.literal(1), bindings });

export function storedKeys(): Stored<v.InferOutput<typeof keys>> {
  return new Stored(userFile('keys.json'), keys);
}
