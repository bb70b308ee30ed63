import fs from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow } from 'electron';
import type { RecordingSetup } from '../../../shared/authoring/recording';
import type { LogReading, ReviewedMasks, StudioView } from '../../../shared/authoring/studio-view';
import type { Capture, Replacement } from '../../../shared/capture/session';
import { captureLog, LARGEST_LOG_BYTES, type LogCapture, NoPrompt } from '../../capture/capture';
import { readLogFile } from '../../capture/formats/log-file';
import { digestOf } from '../../capture/privacy/digests';
import { KnownSecrets } from '../../capture/privacy/known-secrets';
import { assertNoLeak } from '../../capture/privacy/leaks';
import { recordSession, thisMachine } from '../../capture/recorder';
import { causeOf, Failure } from '../../files/failure';
import { readTextFile } from '../../files/read-text';
import { RECORDING_FILE } from '../../files/unfinished-recording';
import { loadPty } from '../../program/pty';
import { RealProgram } from '../../program/real-program';
import { typedCommand } from '../../program/typed-command';
import { emit, type Handlers } from '../channel';
import { type Claim, claim, isClaimed } from '../claim';
import type { Payloads } from '../payloads';
import { ConsoleFeed } from '../stage/console-feed';
import { userFile } from '../user-data';
import { existingFolder } from './existing-folder';
import { RecordingMemory } from './recording-memory';

interface Log {
  readonly name: string;
  readonly text: string;
  readonly warning?: string;
  readonly isRecording?: boolean;
}

/** The studio's side of recording and importing. It holds the raw log; the page only gets the masked session. */
export class Capturing {
  readonly #window: BrowserWindow;
  readonly #openDemo: () => string | undefined;
  readonly #memory = new RecordingMemory();
  readonly #recordingFile = userFile(RECORDING_FILE);
  /** Held from the start of a recording, or of its review, until that ends. All windows share the one file. */
  #recordingClaim: Claim | undefined;
  /** The last recording made here. On a full disk, the file has only its start. */
  #lastRecording = '';
  #log: Log | undefined;
  /** The log as it was first read, and the secrets under the author's latest choices. */
  #capture: LogCapture | undefined;
  #secrets = new KnownSecrets();
  #live: { program: RealProgram; acknowledge(): void } | undefined;

  /** `openDemo` gives the rules file of the demo that is open. */
  constructor(window: BrowserWindow, openDemo: () => string | undefined) {
    this.#openDemo = openDemo;
    this.#window = window;
    // A program must not outlive the console that shows it. Its recording stays, to be offered again.
    window.webContents.on('render-process-gone', () => this.#stop());
    app.on('before-quit', () => this.#stop());
  }

  /** One that another window is making or reviewing does not count. */
  async unfinishedRecording(): Promise<string | undefined> {
    const isOurs = async (): Promise<boolean> => this.#recordingClaim !== undefined || !(await isClaimed('recording'));
    return fs.existsSync(this.#recordingFile) && (await isOurs()) ? this.#recordingFile : undefined;
  }

  handlers(chooseFile: () => Promise<string | undefined>): Handlers {
    return {
      getRecordingSetup: () => this.#setup(),
      record: (options) => this.#record(options),
      rememberRecording: (replacements) => this.#remember(replacements),
      forgetReplacements: () => this.#memory.forget(this.#memory.choicesFor(this.#openDemo()).replacements),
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
      holdUnfinishedRecording: () => this.#holdUnfinished(),
      readLog: ({ prompt }) => this.#read(prompt),
      maskLog: (request) => this.#mask(request),
      checkForLeaks: (files) => assertNoLeak(files, this.#secrets),
      releaseLog: ({ keepsRecording }) => this.#release(keepsRecording),
    };
  }

  #setup(): RecordingSetup {
    const choices = this.#memory.choicesFor(this.#openDemo());
    try {
      loadPty();
      return choices;
    } catch (thrown) {
      return { ...choices, obstacle: causeOf(thrown) };
    }
  }

  /** A secret that the masking knows is never stored, not even as the old text of a replacement. */
  #remember(replacements: readonly Replacement[]): Promise<void> {
    const kept = replacements.filter(({ from }) => from !== '' && this.#secrets.rangesIn(from).length === 0);
    return this.#memory.remember(this.#openDemo(), { ...this.#memory.latest, replacements: kept });
  }

  async #claimRecording(): Promise<void> {
    this.#recordingClaim ??= await claim('recording');
    if (!this.#recordingClaim)
      throw new Failure('Another window is making or reviewing a recording. Finish that one first.');
  }

  #releaseRecording(): void {
    this.#recordingClaim?.release();
    this.#recordingClaim = undefined;
  }

  async #holdUnfinished(): Promise<void> {
    await this.#claimRecording();
    const { text } = readTextFile(this.#recordingFile, LARGEST_LOG_BYTES);
    this.#log = {
      name: 'the recording',
      text: this.#lastRecording.startsWith(text) ? this.#lastRecording : text,
      isRecording: true,
    };
  }

  async #record({ program, folder, size, isForOpenDemo }: Payloads['record']): Promise<void> {
    await this.#claimRecording();
    try {
      if (fs.existsSync(this.#recordingFile))
        throw new Failure('There is an earlier recording. Review or discard it first.');
      const cwd = existingFolder(folder);
      const started = new RealProgram(typedCommand(program, cwd), size, cwd);
      const demo = this.#openDemo();
      void this.#memory.remember(isForOpenDemo ? demo : undefined, {
        ...this.#memory.choicesFor(demo),
        program,
        folder,
      });
      this.#lastRecording = await this.#runRecorded(started);
      this.#log = { name: 'the recording', text: this.#lastRecording, isRecording: true };
    } catch (thrown) {
      this.#releaseRecording();
      throw thrown;
    }
  }

  /** Gives the asciicast, when the program has ended. */
  #runRecorded(program: RealProgram): Promise<string> {
    const recording = recordSession(program, this.#recordingFile);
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
    return recording.finally(() => {
      this.#live = undefined;
    });
  }

  #stop(): void {
    this.#live?.program.end();
  }

  holdFile(file: string): void {
    const name = path.basename(file);
    const { text, warning } = readLogFile(file);
    this.#log = { name, text, warning: warning && `${name}:${warning.line}: ${warning.message}` };
  }

  async #read(prompt: string | undefined): Promise<LogReading> {
    if (!this.#log) throw new Failure('There is no log to read.');
    const { name, text, warning, isRecording } = this.#log;
    const progress = (share: number): void => emit(this.#window, 'onReadingProgress', share);
    try {
      const owner = isRecording ? thisMachine() : undefined;
      this.#capture = await captureLog(name, text, { prompt, progress, owner });
      const capture = this.#forPage(this.#capture);
      return { warning, capture, replacements: isRecording ? this.#memory.latest.replacements : [] };
    } catch (thrown) {
      if (thrown instanceof NoPrompt) return { warning: thrown.message };
      throw thrown;
    }
  }

  async #mask({ unticked, added, digests }: ReviewedMasks): Promise<Capture> {
    if (!this.#capture) throw new Failure('There is no log to mask.');
    const { originalsOf, maskedWith } = this.#capture;
    const keep = unticked.flatMap(originalsOf);
    return this.#forPage(await maskedWith({ keep, digests: [...digests, ...added.map(digestOf)] }));
  }

  /** Keeps the secrets here, for the last check. */
  #forPage({ secrets, originalsOf: _originalsOf, maskedWith: _maskedWith, ...capture }: LogCapture): Capture {
    this.#secrets = secrets;
    return capture;
  }

  async #release(keepsRecording: boolean): Promise<Pick<StudioView, 'unfinishedRecording'>> {
    if (this.#log?.isRecording && !keepsRecording) {
      fs.rmSync(this.#recordingFile, { force: true });
      this.#lastRecording = '';
    }
    [this.#log, this.#capture] = [undefined, undefined];
    const unfinishedRecording = await this.unfinishedRecording();
    this.#releaseRecording();
    return { unfinishedRecording };
  }
}
