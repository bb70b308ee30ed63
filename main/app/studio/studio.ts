import fs from 'node:fs';
import path from 'node:path';
import { app, type BrowserWindow, dialog, Menu } from 'electron';
import type { StudioCommand } from '../../../shared/authoring/commands';
import type { SaveResult, StudioView } from '../../../shared/authoring/studio-view';
import type { ExportFormat } from '../../../shared/export-formats';
import type { EditArguments } from '../../cli/invocation';
import { exported } from '../../export/export';
import { causeOf, Failure } from '../../files/failure';
import { isDemo, locateDemo, rulesPathOf } from '../../files/load';
import { Misfit } from '../../files/save';
import { starterDemo } from '../../files/starter';
import { writeAtomically } from '../../files/write';
import { FIRST_DEMO } from '../../installation';
import { emit, serve } from '../channel';
import { isQuitting } from '../quitting';
import { Presentation, type PresentOptions } from '../stage/presentation';
import { Capturing } from './capturing';
import { DemoOnDisk } from './demo-on-disk';
import { Library } from './library';
import { contextMenu, studioMenu } from './menu';
import { Preferences, storedDraft } from './saved';
import { openStudioWindow } from './window';

/** The studio's window, and the demo that is open in it. */
export class Studio {
  readonly #preferences = new Preferences();
  readonly #library = new Library(this.#preferences);
  readonly #window: BrowserWindow = openStudioWindow(this.#preferences);
  readonly #run = (command: StudioCommand): void => emit(this.#window, 'onCommand', command);
  readonly #menu = studioMenu(this.#preferences, this.#run);
  readonly #capturing = new Capturing(this.#window);
  #document: DemoOnDisk | undefined;
  #isPresenting = false;

  constructor({ demo, file }: EditArguments) {
    Menu.setApplicationMenu(this.#menu);
    let notice = this.#openAtStart(demo);
    this.#window.on('close', (event) => {
      // When the system quits us there is no time to ask, and the unsaved text is kept for next time.
      if (isQuitting() || !this.#document?.isUnsaved) return;
      event.preventDefault();
      this.#run('quit');
    });
    this.#window.webContents.on('context-menu', (_event, { isEditable }) => contextMenu(isEditable, this.#run).popup());
    this.#window.on('closed', () => app.quit());

    serve(this.#window, {
      getStudio: () => {
        const view = { ...this.#view(file), notice };
        notice = undefined;
        return view;
      },
      createDemo: ({ title, files }) => this.#open(this.#library.create(title, files ?? starterDemo(title))),
      chooseDemo: async () => {
        const folder = await this.#choose('Open a demo’s folder', 'openDirectory');
        return folder === undefined ? undefined : this.#open(folder);
      },
      chooseHome: async () => {
        await this.#preferences.update({
          home: (await this.#choose('Where new demos go', 'openDirectory')) ?? this.#library.home,
        });
        return this.#library.home;
      },
      openKnown: (rulesPath) => {
        const isKnown = [...this.#library.recent, ...this.#library.bundled].some((known) => known.path === rulesPath);
        if (!isKnown) throw new Failure(`${rulesPath} is no longer there.`);
        return this.#open(rulesPath);
      },
      openDropped: (dropped) => {
        if (isDemo(dropped)) return this.#open(dropped);
        this.#capturing.holdFile(dropped);
        return 'log';
      },
      closeDemo: () => this.#replace(undefined),
      keepUnsaved: (files) => this.#document?.keep(files),
      save: ({ mayUseUtf8 }) => this.#save(mayUseUtf8),
      exportDemo: (format) => this.#export(format),
      present: (options) => this.#present(options),
      quit: () => app.quit(),
      ...this.#capturing.handlers(() => this.#choose('Import a log', 'openFile')),
    });
  }

  get #current(): DemoOnDisk {
    if (!this.#document) throw new Failure('No demo is open.');
    return this.#document;
  }

  /** Gives what went wrong, if anything did. */
  #openAtStart(named: string | undefined): string | undefined {
    const { last } = this.#preferences.values;
    const unfinished = last !== undefined && storedDraft(last).read() ? last : undefined;
    const target = named ?? unfinished ?? (this.#preferences.isFirstStart ? FIRST_DEMO : undefined);
    try {
      if (target !== undefined) this.#open(target);
      return undefined;
    } catch (thrown) {
      return causeOf(thrown);
    }
  }

  #view(file?: string): StudioView {
    const { recent, bundled, home } = this.#library;
    return {
      demo: this.#document && { ...this.#document.view, file },
      recent,
      bundled,
      home,
      hasCutOffRecording: this.#capturing.hasCutOffRecording,
    };
  }

  #open(target: string): StudioView {
    const location = locateDemo(target);
    const isBundled = this.#library.isBundled(rulesPathOf(location));
    const document = new DemoOnDisk(location, isBundled, (change) => emit(this.#window, 'onDiskChange', change));
    this.#library.opened(rulesPathOf(location));
    return this.#replace(document);
  }

  #replace(document: DemoOnDisk | undefined): StudioView {
    this.#document?.close();
    this.#document = document;
    this.#window.setTitle(document ? `${path.basename(document.location.directory)} – Standin` : 'Standin');
    return this.#view();
  }

  async #choose(title: string, kind: 'openDirectory' | 'openFile'): Promise<string | undefined> {
    const defaultPath = fs.existsSync(this.#library.home) ? this.#library.home : app.getPath('documents');
    return (
      await dialog.showOpenDialog(this.#window, {
        title,
        defaultPath,
        properties: [kind, 'createDirectory'],
      })
    ).filePaths[0];
  }

  async #save(mayUseUtf8: boolean): Promise<SaveResult> {
    const document = this.#current;
    if (document.isBundled) {
      const copy = this.#library.create(path.basename(document.location.directory), document.contents);
      await document.keep([]);
      return { kind: 'copied', view: this.#open(copy) };
    }
    try {
      await document.save(mayUseUtf8);
      return { kind: 'saved' };
    } catch (thrown) {
      if (thrown instanceof Misfit) return { kind: 'misfit', message: thrown.message };
      throw thrown;
    }
  }

  async #export(format: ExportFormat): Promise<string | undefined> {
    const { loaded } = this.#current;
    const name = `${path.basename(loaded.location.directory)}.${format === 'text' ? 'txt' : format}`;
    const { canceled, filePath } = await dialog.showSaveDialog(this.#window, {
      defaultPath: path.join(app.getPath('documents'), name),
    });
    if (canceled) return undefined;
    await writeAtomically(filePath, await exported(loaded, format));
    return filePath;
  }

  /** The studio shows notes, so it hides for as long as the stage is up. */
  async #present(options: PresentOptions): Promise<void> {
    if (this.#isPresenting) return;
    const { loaded } = this.#current;
    this.#isPresenting = true;
    await new Promise<void>((left) => {
      new Presentation(loaded, options, left);
      this.#window.hide();
    });
    this.#isPresenting = false;
    Menu.setApplicationMenu(this.#menu);
    this.#window.show();
  }
}
