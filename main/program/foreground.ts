import type { AwaitedInput, Process, TerminalInspector } from '../systems/pty';

/** The processes that keys would go to at one moment. The system is asked only for what is read, and only once. */
export class Foreground {
  readonly #inspector: TerminalInspector | undefined;
  #processes: Process[] | undefined;
  #awaits: AwaitedInput | undefined;

  constructor(inspector: TerminalInspector | undefined) {
    this.#inspector = inspector;
  }

  /** The system tells nothing at all, so the screen is all that there is to go by. */
  get isOpaque(): boolean {
    return this.#inspector === undefined;
  }

  runs(name: RegExp): boolean {
    return this.#members.some((member) => name.test(member.name));
  }

  /** The process group, which is another one for each job of a shell. */
  get group(): number | undefined {
    return this.#members[0]?.group;
  }

  get awaits(): AwaitedInput {
    this.#awaits ??= this.#inspector?.awaitedInput(this.#members) ?? 'unknown';
    return this.#awaits;
  }

  get takesSingleKeys(): boolean {
    return this.#inspector?.passesSingleKeys() ?? false;
  }

  get #members(): Process[] {
    this.#processes ??= this.#inspector?.foregroundProcesses() ?? [];
    return this.#processes;
  }
}
