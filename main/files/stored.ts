import fs from 'node:fs';
import * as v from 'valibot';
import { attempt, causeOf } from './failure';
import { writeAtomically } from './write';

const writing = new Set<Promise<unknown>>();

/** The writes that the app must not end before. */
export function pendingWrites(): Promise<unknown>[] {
  return [...writing];
}

const unreported: string[] = [];
let report: (message: string) => unknown = (message) => unreported.push(message);

/** From now on, only `listener` hears of damaged files, and first of those that nobody has heard of yet. */
export function onDamagedFile(listener: (message: string) => void): void {
  report = listener;
  for (const message of unreported.splice(0)) listener(message);
}

/** A JSON file of the app's own. A damaged or unwritable one never stops anything. */
export class Stored<Value> {
  readonly #file: string;
  readonly #schema: v.GenericSchema<unknown, Value>;
  readonly #subject: string | undefined;
  /** The file is damaged, and could not be moved out of the way. */
  #isInTheWay = false;
  /** Newer than the file. It stays if it could not be written. */
  #unwritten: { value: Value | undefined } | undefined;
  #writing: Promise<string | undefined> | undefined;

  /** A file with a `subject`, such as "Your assigned keys", holds the person's work, and is set aside if it is damaged. */
  constructor(file: string, schema: v.GenericSchema<unknown, Value>, subject?: string) {
    this.#file = file;
    this.#schema = schema;
    this.#subject = subject;
  }

  read(): Value | undefined {
    if (this.#unwritten) return this.#unwritten.value;
    try {
      return v.parse(this.#schema, JSON.parse(fs.readFileSync(this.#file, 'utf8')));
    } catch (thrown) {
      if (this.#subject && !this.#isInTheWay && fs.existsSync(this.#file)) this.#reportDamage(thrown);
      return undefined;
    }
  }

  #reportDamage(thrown: unknown): void {
    const cause =
      thrown instanceof SyntaxError
        ? 'the file is cut off or damaged'
        : v.isValiError(thrown)
          ? 'the file is damaged, or from a later Standin'
          : causeOf(thrown);
    let fate: string;
    try {
      fate = `It is set aside, unchanged, as ${this.#setAside()}`;
    } catch (obstacle) {
      this.#isInTheWay = true;
      fate = `It is left as it is. ${causeOf(obstacle)}`;
    }
    report(`${this.#subject} could not be read: ${cause}. ${fate}`);
  }

  /** Gives the file's new name. */
  #setAside(): string {
    let number = 1;
    const aside = (): string => this.#file.replace(/\.json$/, `.damaged-${number}.txt`);
    while (fs.existsSync(aside())) number++;
    attempt(`Cannot set ${this.#file} aside`, () => fs.renameSync(this.#file, aside()));
    return aside();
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
    if (this.#isInTheWay && fs.existsSync(this.#file))
      report(`${this.#subject} could not be read before. That file is now set aside as ${this.#setAside()}`);
    this.#isInTheWay = false;
    if (value === undefined) await fs.promises.rm(this.#file, { force: true });
    else await writeAtomically(this.#file, JSON.stringify(value));
  }
}
