import type { IPty } from 'node-pty';
import { foregroundProcesses, type Process } from '../systems/unix-processes';
import { type AwaitedInput, awaitedInput, passesSingleKeys } from '../systems/unix-terminal';

/** The processes that keys would go to at one moment. The system is asked only for what is read, and only once. */
export class Foreground {
  readonly #pid: number;
  /** Windows has none, and tells nothing. */
  readonly #device: string | undefined;
  #processes: Process[] | undefined;
  #awaits: AwaitedInput | undefined;

  constructor({ pid, ptsName }: IPty & { readonly ptsName?: string }) {
    this.#pid = pid;
    this.#device = ptsName;
  }

  runs(name: RegExp): boolean {
    return this.#members.some((member) => name.test(member.name));
  }

  /** The process group, which is another one for each job of a shell. */
  get group(): number | undefined {
    return this.#members[0]?.group;
  }

  get awaits(): AwaitedInput {
    const pids = this.#members.map(({ pid }) => pid);
    this.#awaits ??= this.#device ? awaitedInput(this.#device, pids) : 'unknown';
    return this.#awaits;
  }

  get takesSingleKeys(): boolean {
    return this.#device !== undefined && passesSingleKeys(this.#device);
  }

  get #members(): Process[] {
    this.#processes ??= this.#device ? foregroundProcesses(this.#pid) : [];
    return this.#processes;
  }
}
