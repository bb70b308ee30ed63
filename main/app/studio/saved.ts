import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import type { Draft } from '../../files/demo-on-disk';
import { fingerprintOf } from '../../files/fingerprint';
import { Stored } from '../../files/stored';
import { liveForm, unsavedFile } from '../payloads';
import { userFile } from '../user-data';

export const APPEARANCES = ['system', 'light', 'dark'] as const;

const preferences = v.object({
  version: v.literal(1),
  /** Rules files, newest first. */
  recent: v.array(v.string()),
  /** The demo that was open last, which opens again if it has unsaved text. */
  last: v.optional(v.string()),
  home: v.optional(v.string()),
  appearance: v.picklist(APPEARANCES),
  window: v.optional(
    v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number(), isMaximized: v.boolean() }),
  ),
});
type Values = v.InferOutput<typeof preferences>;

export class Preferences {
  readonly #stored = new Stored(userFile('studio.json'), preferences, 'The studio’s preferences');
  readonly isFirstStart = !this.#stored.read();

  /** Read afresh each time, since another studio may have changed them. */
  get values(): Values {
    return this.#stored.read() ?? { version: 1, recent: [], appearance: 'system' };
  }

  async update(changes: Partial<Values>): Promise<void> {
    await this.#stored.write({ ...this.values, ...changes });
  }
}

const draft = v.object({
  version: v.literal(1),
  files: v.array(unsavedFile),
});

function draftFile(rulesPath: string): string {
  return userFile(`drafts/${fingerprintOf(rulesPath)}.json`);
}

export function hasDraft(rulesPath: string): boolean {
  return fs.existsSync(draftFile(rulesPath));
}

export function storedDraft(rulesPath: string): Stored<Draft> {
  return new Stored<Draft>(
    draftFile(rulesPath),
    draft,
    `The unsaved text of ${path.basename(path.dirname(rulesPath))}`,
  );
}

const liveChoices = v.object({
  version: v.literal(1),
  form: liveForm,
  /** The fingerprint of the list of commands that the person last agreed to. */
  agreedTo: v.optional(v.string()),
});
export type LiveChoices = v.InferOutput<typeof liveChoices>;

export function storedLiveChoices(rulesPath: string): Stored<LiveChoices> {
  return new Stored(
    userFile(`live/${fingerprintOf(rulesPath)}.json`),
    liveChoices,
    'This demo’s form for presenting live',
  );
}
