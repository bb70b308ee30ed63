import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as v from 'valibot';
import type { RecordingChoices } from '../../../shared/authoring/recording';
import type { Replacement } from '../../../shared/capture/session';
import { Failure } from '../../files/failure';
import { Stored } from '../../files/stored';
import { defaultCommandLine } from '../../program/typed-command';
import { replacements } from '../payloads';
import { userFile } from '../user-data';

const MOST_DEMOS = 50;
/** A replacement's old text is what its owner did not want to be seen. */
const OWNER_ONLY = 0o700;

const schema = v.object({
  version: v.literal(1),
  /** Newest first. `demo` is a rules file, and is absent while a recording has yet to become a demo. */
  recordings: v.array(
    v.object({ demo: v.optional(v.string()), program: v.string(), folder: v.string(), replacements }),
  ),
});
type Remembered = RecordingChoices & { readonly demo?: string };
type Contents = { readonly version: 1; readonly recordings: readonly Remembered[] };

/** How this person last recorded for each demo. None of it is ever in a demo's folder, or taken from one. */
export class RecordingMemory {
  readonly #folder = userFile('record');
  readonly #stored = new Stored<Contents>(
    path.join(this.#folder, 'choices.json'),
    schema,
    'Record’s programs and replacements',
  );

  get latest(): RecordingChoices {
    return this.#all[0] ?? { program: defaultCommandLine(), folder: os.homedir(), replacements: [] };
  }

  /** Undefined if nothing has been recorded for this very demo. */
  ownChoicesOf(demo: string): RecordingChoices | undefined {
    return this.#all.find((each) => each.demo === demo);
  }

  /** A demo for which nothing has been recorded starts from the latest choices. */
  choicesFor(demo: string | undefined): RecordingChoices {
    const { program, folder, replacements } = (demo && this.ownChoicesOf(demo)) || this.latest;
    return { program, folder, replacements };
  }

  /** A failure to store them stops nothing. */
  async remember(demo: string | undefined, choices: RecordingChoices): Promise<void> {
    const others = this.#all.filter((each) => each.demo !== undefined && each.demo !== demo);
    await this.#write([{ ...choices, demo }, ...others].slice(0, MOST_DEMOS));
  }

  /** For every demo, since each may have had them from another. */
  async forget(forgotten: readonly Replacement[]): Promise<void> {
    const stays = ({ from }: Replacement): boolean => !forgotten.some((each) => each.from === from);
    const failure = await this.#write(
      this.#all.map((each) => ({ ...each, replacements: each.replacements.filter(stays) })),
    );
    if (failure) throw new Failure(failure);
  }

  get #all(): readonly Remembered[] {
    return this.#stored.read()?.recordings ?? [];
  }

  #write(recordings: readonly Remembered[]): Promise<string | undefined> {
    try {
      fs.mkdirSync(this.#folder, { recursive: true, mode: OWNER_ONLY });
    } catch {
      // The write meets the same obstacle, and reports it.
    }
    return this.#stored.write({ version: 1, recordings });
  }
}
