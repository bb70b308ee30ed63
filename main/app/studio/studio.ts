import fs from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow, dialog, Menu } from 'electron';
import type { StudioCommand } from '../../../shared/authoring/commands';
import type { UnsavedFile } from '../../../shared/authoring/files';
import type { OpenDemo, SaveResult, StudioView } from '../../../shared/authoring/studio-view';
import type { LiveAnswer } from '../../../shared/live/live-setup';
import { trySearch } from '../../bounded-pattern';
import type { DemoOnDisk } from '../../files/demo-on-disk';
import { Failure } from '../../files/failure';
import type { LoadedDemo } from '../../files/load';
import { isDemo } from '../../files/load';
import { rulesPathOf } from '../../files/locate';
import { starterDemo } from '../../files/starter';
import { onDamagedFile } from '../../files/stored';
import { watchFolder } from '../../files/watch';
import { emit, serve } from '../channel';
import { isClaimed } from '../claim';
import { DESKTOP } from '../desktops/this-desktop';
import { droppedOnApp } from '../dropped';
import { present } from '../stage/present';
import { storedJournal } from '../stage/saved';
import type { PresentOptions } from '../stage/stage-windows';
import { Capturing } from './capturing';
import { askBeforeClosing } from './closing';
import { exportHandlers } from './exporting';
import { Library } from './library';
import { clearForLive, rememberedLiveForm } from './live-clearance';
import { contextMenu, studioMenu } from './menu';
import type { ClaimedDemo } from './open-demo';
import { claimDemo, locateForEditing } from './open-demo';
import { documentsFolder, moveToTrash } from './places';
import type { Preferences } from './saved';
import { withoutSecretQuestions } from './secret-questions';
import { openStudioWindow } from './window';

export interface StudioOpening {
  readonly claimed?: ClaimedDemo;
  /** The file to show first. */
  readonly file?: string;
  /** Why the demo that was asked for is not open. */
  readonly notice?: string;
}

/** The studio's window, and the demo that is open in it. */
export class Studio {
  readonly #library: Library;
  readonly #window: BrowserWindow;
  readonly #menu: Menu;
  readonly #capturing: Capturing;
  #open: ClaimedDemo | undefined;
  #stopWatching: (() => void) | undefined;
  /** The author has chosen not to save. The draft goes only if the demo is then really left. */
  #isDraftAbandoned = false;
  #isPresenting = false;

  constructor(preferences: Preferences, { claimed, file, notice }: StudioOpening) {
    const run = (command: StudioCommand): void => emit(this.#window, 'onCommand', command);
    this.#library = new Library(preferences);
    this.#window = openStudioWindow(preferences);
    this.#menu = studioMenu(preferences, run);
    this.#capturing = new Capturing(this.#window, () => this.#open && rulesPathOf(this.#open.disk.location));
    Menu.setApplicationMenu(this.#menu);
    this.#show(claimed);
    this.#window.webContents.on('context-menu', (_event, { isEditable }) => contextMenu(isEditable, run).popup());
    app.on('open-file', () => {
      if (!this.#isPresenting) emit(this.#window, 'onDropOnApp', undefined);
    });

    let unreadNotice = notice;
    serve(this.#window, {
      getStudio: async () => {
        onDamagedFile((message) => emit(this.#window, 'onDamagedFile', message));
        const view = { ...(await this.#view(file)), notice: unreadNotice };
        unreadNotice = undefined;
        return view;
      },
      createDemo: ({ title, tool, files }) =>
        this.#switchTo(this.#library.create(title, files ?? starterDemo(title, tool))),
      chooseDemo: async () => {
        const folder = await this.#choose('Open a demo’s folder', 'openDirectory');
        return folder === undefined ? undefined : this.#switchTo(folder);
      },
      chooseHome: async () => {
        const home = await this.#choose('Where new demos go', 'openDirectory');
        await preferences.update({ home: home ?? this.#library.home });
        return this.#library.home;
      },
      openKnown: (rulesPath) => {
        const isKnown = [...this.#library.recent, ...this.#library.bundled].some((known) => known.path === rulesPath);
        if (!isKnown) throw new Failure(`${rulesPath} is no longer there.`);
        return this.#switchTo(rulesPath);
      },
      openDropped: (dropped) => {
        if (isDemo(dropped)) return this.#switchTo(dropped);
        this.#capturing.holdFile(dropped);
        return 'log';
      },
      openDroppedOnApp: () => this.#switchTo(droppedOnApp()),
      closeDemo: () => this.#switchTo(undefined),
      keepDraft: ({ unsaved, folder, isAbandoned = false }) => {
        // The page may not have heard yet that another demo is open.
        if (folder !== this.#open?.disk.location.directory) return undefined;
        this.#isDraftAbandoned = isAbandoned;
        return this.#open.disk.keepDraft(unsaved);
      },
      save: ({ unsaved, mayUseUtf8 }) => this.#save(unsaved, mayUseUtf8),
      ...exportHandlers(this.#window, (unsaved) => this.#disk.loadedWith(unsaved)),
      present: async ({ unsaved, ...options }) => {
        await this.#present(this.#disk.loadedWith(unsaved), options);
      },
      trySearch,
      getLiveForm: () => rememberedLiveForm(this.#disk.location),
      presentLive: async ({ unsaved, form, rehearse, agreedTo }) => {
        const loaded = this.#disk.loadedWith(unsaved);
        const clearance = await clearForLive(loaded, form, agreedTo);
        if (clearance.kind !== 'cleared') return clearance;
        const answers = await this.#present(loaded, { rehearse, live: clearance.setup });
        return { kind: 'shown', answers: await withoutSecretQuestions(loaded.demo, answers) };
      },
      quit: () => void this.#dropAbandonedDraft().then(() => app.quit()),
      ...askBeforeClosing(this.#window, () => run('quit')),
      ...this.#capturing.handlers(() => this.#choose('Import a log', 'openFile')),
    });
  }

  /** Answers a second start of the app. The studio shows notes, so it stays where it is during any show. */
  async comeForward(): Promise<void> {
    if (this.#isPresenting || (await isClaimed('audience'))) return;
    if (this.#window.isMinimized()) this.#window.restore();
    this.#window.show();
  }

  get #disk(): DemoOnDisk {
    if (!this.#open) throw new Failure('No demo is open.');
    return this.#open.disk;
  }

  async #view(file?: string): Promise<StudioView> {
    const unfinishedRecording = await this.#capturing.unfinishedRecording();
    const { recent, bundled, home } = this.#library;
    return { demo: this.#open && this.#describe(this.#open.disk, file), recent, bundled, home, unfinishedRecording };
  }

  #describe({ location, files, drafted }: DemoOnDisk, file?: string): OpenDemo {
    return {
      name: path.basename(location.directory),
      folder: location.directory,
      rulesFile: location.rulesFile,
      isBundled: this.#library.isBundled(rulesPathOf(location)),
      files,
      unsaved: drafted,
      file,
      resumableAt: storedJournal(location).read()?.position,
    };
  }

  /** The open demo is left only once the next one is known to open. */
  async #switchTo(target: string | undefined): Promise<StudioView> {
    const isOpen =
      target !== undefined && this.#open && rulesPathOf(locateForEditing(target)) === rulesPathOf(this.#disk.location);
    const next = isOpen || target === undefined ? undefined : await claimDemo(target, () => void this.comeForward());
    await this.#dropAbandonedDraft();
    if (!isOpen) this.#show(next);
    return this.#view();
  }

  #show(claimed: ClaimedDemo | undefined): void {
    this.#stopWatching?.();
    this.#open?.claim.release();
    this.#open = claimed;
    this.#window.setTitle(claimed ? `${path.basename(claimed.disk.location.directory)} – Standin` : 'Standin');
    if (!claimed) return;
    const { disk } = claimed;
    const rulesPath = rulesPathOf(disk.location);
    this.#library.opened(rulesPath);
    const changed = (): void => emit(this.#window, 'onDiskChange', { files: disk.refresh(), isOurs: false });
    this.#stopWatching = this.#library.isBundled(rulesPath) ? undefined : watchFolder(disk.location.directory, changed);
  }

  async #dropAbandonedDraft(): Promise<void> {
    if (this.#isDraftAbandoned) await this.#open?.disk.keepDraft([]);
    this.#isDraftAbandoned = false;
  }

  async #choose(title: string, kind: 'openDirectory' | 'openFile'): Promise<string | undefined> {
    const defaultPath = fs.existsSync(this.#library.home) ? this.#library.home : documentsFolder();
    const { filePaths } = await dialog.showOpenDialog(this.#window, {
      title,
      defaultPath,
      properties: [kind, 'createDirectory'],
    });
    return filePaths[0];
  }

  async #save(unsaved: readonly UnsavedFile[], mayUseUtf8: boolean): Promise<SaveResult> {
    const disk = this.#disk;
    if (!this.#library.isBundled(rulesPathOf(disk.location)))
      return disk.save(unsaved, { mayUseUtf8, trash: (file) => moveToTrash(file, disk.location.directory) });
    const { demo } = await this.#switchTo(
      this.#library.create(path.basename(disk.location.directory), disk.contentsWith(unsaved)),
    );
    await disk.keepDraft([]);
    return { changes: [], copy: demo };
  }

  /** The studio shows notes, so it hides for as long as the stage is up. */
  async #present(loaded: LoadedDemo, options: PresentOptions): Promise<readonly LiveAnswer[]> {
    if (this.#isPresenting) return [];
    this.#isPresenting = true;
    try {
      return await present(loaded, options, () => DESKTOP.hide(this.#window));
    } finally {
      this.#isPresenting = false;
      Menu.setApplicationMenu(this.#menu);
      this.#window.show();
    }
  }
}
