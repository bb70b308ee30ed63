import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { parseArgsStringToArgv } from 'string-argv';
import type { LogReading, RecordingSetup } from '../../../shared/authoring/studio-view';
import type { Grid } from '../../../shared/format/settings';
import { captureLog, LARGEST_LOG_BYTES, NoPrompt } from '../../capture/capture';
import { KnownSecrets } from '../../capture/privacy/known-secrets';
import { assertNoLeak } from '../../capture/privacy/leaks';
import { recordSession, thisMachine } from '../../capture/recorder';
import { RECORDING_FILE } from '../../files/create';
import { causeOf, Failure } from '../../files/failure';
import { readTextFile } from '../../files/load';
import { defaultShell, loadPty } from '../../program/pty';
import { RealProgram } from '../../program/real-program';
import { emit, type Handlers } from '../channel';
import { ConsoleFeed } from '../stage/console-feed';

interface Log {
  readonly name: string;
  readonly text: string;
  readonly warning?: string;
  readonly isRecording?: boolean;
}

/** The studio's side of recording and importing. It holds the raw log; the page only gets the masked session. */
export class Capturing {
  readonly #window: BrowserWindow;
  readonly #journal = path.join(app.getPath('userData'), RECORDING_FILE);
  #log: Log | undefined;
  #secrets = new KnownSecrets([]);
  #live: { program: RealProgram; acknowledge(): void } | undefined;

  constructor(window: BrowserWindow) {
    this.#window = window;
    // A program must not outlive the console that shows it. Its journal stays, to be offered again.
    window.webContents.on('render-process-gone', () => this.#stop());
    app.on('before-quit', () => this.#stop());
  }

  get hasCutOffRecording(): boolean {
    return fs.existsSync(this.#journal);
  }

  handlers(chooseFile: () => Promise<string | undefined>): Handlers {
    return {
      getRecordingSetup: () => this.#setup(),
      record: ({ program, folder, size }) => this.#record(program, folder, size),
      typeIntoRecording: (keys) => this.#live?.program.type(keys),
      acknowledge: () => this.#live?.acknowledge(),
      stopRecording: () => this.#stop(),
      chooseLog: async () => {
        const file = await chooseFile();
        if (file !== undefined) this.holdFile(file);
        return file !== undefined;
      },
      holdPastedLog: (text) => {
        this.#log = { name: 'the pasted text', text };
      },
      holdCutOffRecording: () => {
        this.#log = {
          name: 'the recording',
          text: readTextFile(this.#journal, LARGEST_LOG_BYTES).text,
          isRecording: true,
        };
      },
      readLog: ({ prompt }) => this.#read(prompt),
      checkForLeaks: (files) => assertNoLeak(files, this.#secrets),
      releaseLog: () => this.#release(),
    };
  }

  #setup(): RecordingSetup {
    const folder = os.homedir();
    try {
      loadPty();
      return { program: defaultShell(), folder };
    } catch (thrown) {
      return { program: '', folder, obstacle: causeOf(thrown) };
    }
  }

  /** Answers when the program has ended. */
  async #record(commandLine: string, folder: string, size: Grid): Promise<void> {
    if (this.#live || this.hasCutOffRecording)
      throw new Failure('There is an earlier recording. Review or discard it first.');
    const program = new RealProgram(parseArgsStringToArgv(commandLine), size, folder);
    const recording = recordSession(program, this.#journal);
    const feed = new ConsoleFeed((batch) => emit(this.#window, 'onOutput', batch));
    feed.reset({ attached: true });
    program.on('output', (text) => {
      feed.write(text);
      program.holdOutput(feed.isBusy);
    });
    const acknowledge = (): void => {
      feed.acknowledge();
      program.holdOutput(feed.isBusy);
    };
    this.#live = { program, acknowledge };
    this.#log = { name: 'the recording', text: await recording, isRecording: true };
    this.#live = undefined;
  }

  #stop(): void {
    this.#live?.program.end();
  }

  holdFile(file: string): void {
    this.#log = { name: path.basename(file), ...readTextFile(file, LARGEST_LOG_BYTES) };
  }

  async #read(prompt: string | undefined): Promise<LogReading> {
    if (!this.#log) throw new Failure('There is no log to read.');
    const { name, text, warning, isRecording } = this.#log;
    const progress = (share: number): void => emit(this.#window, 'onReadingProgress', share);
    try {
      const owner = isRecording ? thisMachine() : undefined;
      const { secrets, ...capture } = await captureLog(name, text, { prompt, progress, owner });
      this.#secrets = secrets;
      return { warning, capture };
    } catch (thrown) {
      if (thrown instanceof NoPrompt) return { warning: thrown.message };
      throw thrown;
    }
  }

  /** It has become a demo, or is not wanted. */
  #release(): { hasCutOffRecording: boolean } {
    if (this.#log?.isRecording) fs.rmSync(this.#journal, { force: true });
    this.#log = undefined;
    return { hasCutOffRecording: this.hasCutOffRecording };
  }
}
