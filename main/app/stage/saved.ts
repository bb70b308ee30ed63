import * as v from 'valibot';
import type { Journal } from '../../../shared/show/journal';
import { WIDEST_MARGIN, ZOOM_RANGE } from '../../../shared/show/look';
import { THEME_NAMES } from '../../../shared/terminal/themes';
import { fingerprintOf } from '../../files/fingerprint';
import { type DemoLocation, rulesPathOf } from '../../files/locate';
import { Stored } from '../../files/stored';
import { bindings, wholeNumber } from '../payloads';
import { userFile } from '../user-data';

const count = v.optional(wholeNumber(0));
const text = v.optional(v.string());
const ofAReply = {
  cutAt: count,
  answers: v.optional(v.array(v.union([v.string(), v.object({ hidden: wholeNumber(-1) })]))),
  abandoned: text,
  holdsPassed: count,
  output: text,
  isImprovised: v.optional(v.boolean()),
};

/** Version 2 only adds to the events of version 1, whose commands had a `line` and a `cutAt` and nothing else. */
const journal = v.object({
  version: v.picklist([1, 2]),
  events: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('start'), ...ofAReply }),
      v.object({ kind: v.literal('command'), line: v.string(), isScripted: v.optional(v.boolean()), ...ofAReply }),
      v.object({ kind: v.literal('abandon'), line: v.string() }),
      v.object({ kind: v.literal('clear') }),
    ]),
  ),
  position: wholeNumber(0),
  elapsedMs: v.number(),
  mash: v.boolean(),
  look: v.object({
    theme: v.picklist([...THEME_NAMES, 'file']),
    zoom: wholeNumber(ZOOM_RANGE.least, ZOOM_RANGE.most),
    margin: wholeNumber(0, WIDEST_MARGIN),
  }),
});

export type StoredJournal = Journal & { readonly version: 1 | 2 };

/** It outlives the app only if the speaker did not leave on purpose. */
export function storedJournal(location: DemoLocation): Stored<StoredJournal> {
  return new Stored<StoredJournal>(userFile(`shows/${fingerprintOf(rulesPathOf(location))}.json`), journal);
}

const keys = v.object({ version: v.literal(1), bindings });

export function storedKeys(): Stored<v.InferOutput<typeof keys>> {
  return new Stored(userFile('keys.json'), keys, 'Your assigned keys');
}
