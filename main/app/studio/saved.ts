import * as v from 'valibot';
import { fingerprintOf } from '../../files/fingerprint';
import { unsavedFile } from '../payloads';
import { Stored } from '../stored';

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
  readonly #stored = new Stored('studio', preferences);
  #values: Values;
  readonly isFirstStart: boolean;

  constructor() {
    const stored = this.#stored.read();
    this.isFirstStart = !stored;
    this.#values = stored ?? { version: 1, recent: [], appearance: 'system' };
  }

  get values(): Values {
    return this.#values;
  }

  update(changes: Partial<Values>): Promise<void> {
    this.#values = { ...this.#values, ...changes };
    return this.#stored.write(this.#values);
  }
}

const draft = v.object({
  version: v.literal(1),
  files: v.array(unsavedFile),
});
export type Draft = v.InferOutput<typeof draft>;

export function storedDraft(rulesPath: string): Stored<Draft> {
  return new Stored(`drafts/${fingerprintOf(rulesPath)}`, draft);
}
