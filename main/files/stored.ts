import fs from 'node:fs';
import * as v from 'valibot';
import { causeOf } from './failure';
import { writeAtomically } from './write';

const writing = new Set<Promise<unknown>>();

/** The writes that the app must not end before. */
export function pendingWrites(): Promise<unknown>[] {
  return [...writing];
}

/** A JSON file of the app's own. A broken or unwritable one never stops anything. */
export class Stored<Value> {
  readonly #file: string;
  readonly #schema: v.GenericSchema<unknown, Value>;
  /** Newer than the file. It stays if it could not be written. */
  #unwritten: { value: Value | undefined } | undefined;
  #writing: Promise<string | undefined> | undefined;

  constructor(file: string, schema: v.GenericSchema<unknown, Value>) {
    this.#file = file;
    this.#schema = schema;
  }

  read(): Value | undefined {
    if (this.#unwritten) return this.#unwritten.value;
    try {
      return v.parse(this.#schema, JSON.parse(fs.readFileSync(this.#file, 'utf8')));
    } catch {
      return undefined;
    }
  }

  /** `undefined` removes the file. Of many quick writes, only the first and the last reach the disk. Gives why it failed, if it did. */
  write(value: Value | undefined): Promise<string | undefined> {
    this.#unwritten = { value };
    if (!this.#writing) {
      this.#writing = this.#flush();
      writing.add(this.#writing);
    }
    return this.#writing;
  }

  async #flush(): Promise<string | undefined> {
    let failure: string | undefined;
    for (let tried: unknown; this.#unwritten && this.#unwritten !== tried; ) {
      const next = this.#unwritten;
      tried = next;
      failure = await this.#store(next.value).then(() => undefined, causeOf);
      if (failure) console.error(`standin: ${failure}`);
      else if (next === this.#unwritten) this.#unwritten = undefined;
    }
    if (this.#writing) writing.delete(this.#writing);
    this.#writing = undefined;
    return failure;
  }

  async #store(value: Value | undefined): Promise<void> {
    if (value === undefined) await fs.promises.rm(this.#file, { force: true });
    else await writeAtomically(this.#file, JSON.stringify(value));
  }
}
