import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import * as v from 'valibot';
import { causeOf } from '../files/failure';
import { writeAtomically } from '../files/write';

const writing = new Set<Promise<void>>();

app.on('will-quit', (event) => {
  if (writing.size === 0) return;
  event.preventDefault();
  void Promise.all(writing).then(() => app.exit());
});

/** A JSON file in the app's own data folder. A broken or unwritable one never stops anything. */
export class Stored<Value> {
  readonly #file: string;
  readonly #schema: v.GenericSchema<unknown, Value>;
  #unwritten: { value: Value | undefined } | undefined;
  #writing: Promise<void> | undefined;

  constructor(name: string, schema: v.GenericSchema<unknown, Value>) {
    this.#file = path.join(app.getPath('userData'), `${name}.json`);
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

  /** `undefined` removes the file. Of many quick writes, only the first and the last reach the disk. */
  write(value: Value | undefined): Promise<void> {
    this.#unwritten = { value };
    if (!this.#writing) {
      this.#writing = this.#flush();
      writing.add(this.#writing);
    }
    return this.#writing;
  }

  async #flush(): Promise<void> {
    for (let next = this.#unwritten; next; next = this.#unwritten) {
      try {
        if (next.value === undefined) await fs.promises.rm(this.#file, { force: true });
        else await writeAtomically(this.#file, JSON.stringify(next.value));
      } catch (thrown) {
        console.error(`standin: ${causeOf(thrown)}`);
      }
      if (next === this.#unwritten) this.#unwritten = undefined;
    }
    if (this.#writing) writing.delete(this.#writing);
    this.#writing = undefined;
  }
}
