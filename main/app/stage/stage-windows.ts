import { app, Menu, powerSaveBlocker } from 'electron';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import type { Grid } from '../../../shared/format/settings';
import type { Progress, StageSetup } from '../../../shared/presenting';
import { clockOf } from '../../../shared/show/clock';
import type { Binding, Intent, StageAction } from '../../../shared/show/keymap';
import { adjustLook, DEFAULT_GRID, initialLook, type Look } from '../../../shared/show/look';
import { Show, type ShowModes } from '../../../shared/show/show';
import type { ShowEvent } from '../../../shared/show/show-event';
import { THEMES } from '../../../shared/terminal/themes';
import type { PresentArguments } from '../../cli/invocation';
import { report } from '../../cli/report';
import { type LoadedDemo, titleOf } from '../../files/load';
import { emit, serve } from '../channel';
import type { Claim } from '../claim';
import { claim } from '../claim';
import { checkAside } from './check-aside';
import { Placement } from './placement';
import { PresenterConsole } from './presenter-console';
import { progressReporter, talkOf } from './progress';
import { Recovery } from './recovery';
import { type Journal, storedKeys } from './saved';
import { openShowWindow, type ShowWindow } from './show-window';

export type PresentOptions = Omit<PresentArguments, 'demo' | 'root'>;

/** Work that can wait does not compete with the first prompt. */
const AFTER_FIRST_PAINT_MS = 250;

/** One talk: its show, the stage that it plays on, and the presenter console beside it. */
export class StageWindows {
  readonly #loaded: LoadedDemo;
  readonly #options: PresentOptions;
  readonly #onLeave: () => void;
  readonly #placement: Placement;
  readonly #recovery: Recovery;
  readonly #stage: ShowWindow;
  readonly #keys = storedKeys();
  readonly #wakeLock: number;
  #audience: Promise<Claim | undefined> | undefined;
  #presenter: PresenterConsole | undefined;
  #show: Show;
  #life: 'loading' | 'running' | 'over' = 'loading';
  #grid = DEFAULT_GRID;
  #look: Look;
  #bindings: readonly Binding[] = this.#keys.read()?.bindings ?? [];
  #startedAt: number | undefined;
  #checked: Promise<readonly Diagnostic[]> | undefined;

  constructor(loaded: LoadedDemo, options: PresentOptions, onLeave: () => void) {
    // macOS always has a menu bar, and pastes only through it.
    const pasteOnly = [{ label: '', submenu: [{ role: 'paste' as const }] }];
    Menu.setApplicationMenu(process.platform === 'darwin' ? Menu.buildFromTemplate(pasteOnly) : null);
    this.#loaded = loaded;
    this.#options = options;
    this.#onLeave = onLeave;
    this.#look = initialLook(loaded.demo.settings);
    this.#placement = new Placement(options.rehearse ?? false);
    this.#stage = this.#openStage();
    this.#recovery = new Recovery(loaded.location);
    this.#show = this.#newShow(options);
    this.#wakeLock = powerSaveBlocker.start('prevent-display-sleep');
    this.#placement.follow(this.#stage.window, (create) => (create ? this.#openPresenter() : this.#presenter)?.window);
    this.#announceAudience(!this.#placement.rehearsing);
  }

  /** While a room is watching, no other start of the app opens or raises a studio. */
  #announceAudience(isWatching: boolean): void {
    void this.#audience?.then((held) => held?.release());
    this.#audience = isWatching ? claim('audience') : undefined;
  }

  /** With no audience, a window's close button may as well work. */
  readonly #closeAsked = (): void => {
    if (this.#placement.rehearsing) this.#drive({ kind: 'stage', action: 'leave' });
  };

  #openStage(): ShowWindow {
    const layout = this.#placement.layout;
    const stage = openShowWindow(
      'stage',
      {
        ...layout?.stage,
        ...(layout?.isFullScreen && { fullscreen: true }),
        simpleFullscreen: true,
        title: titleOf(this.#loaded),
        backgroundColor: THEMES[this.#look.theme].background,
      },
      this.#closeAsked,
    );
    serve(stage.window, {
      getSetup: () => this.#setup,
      drive: (intent) => this.#drive(intent),
      hasGpu: () => app.getGPUFeatureStatus().webgl === 'enabled',
      resizeStage: (grid) => this.#resize(grid),
      consoleReady: () => this.#attachStage(),
      acknowledge: () => {
        stage.feed.acknowledge();
        this.#show.drained();
      },
    });
    return stage;
  }

  #openPresenter(): PresenterConsole {
    if (this.#presenter) return this.#presenter;
    const describe = progressReporter(this.#loaded.demo);
    const progress = (): Progress => ({
      ...describe(this.#show.status),
      startedAt: this.#startedAt,
      rehearsing: this.#placement.rehearsing,
      resumableAt: this.#recovery.offer?.position,
    });
    this.#presenter = new PresenterConsole(
      { picture: () => this.#show.picture, grid: () => this.#grid, progress },
      {
        getSetup: () => this.#setup,
        getTalk: () => talkOf(this.#loaded.demo, titleOf(this.#loaded)),
        getProblems: () => this.#problems,
        drive: (intent) => this.#drive(intent),
        assignKeys: (bindings) => {
          this.#bindings = bindings;
          void this.#keys.write({ version: 1, bindings: [...bindings] });
          this.#shareSetup();
        },
      },
      this.#closeAsked,
    );
    return this.#presenter;
  }

  #newShow(modes: ShowModes, events?: readonly ShowEvent[]): Show {
    const { feed } = this.#stage;
    const sink = {
      write: (text: string): void => {
        feed.write(text);
        this.#presenter?.write(text);
      },
      repaint: (text: string): void => {
        feed.repaint(text, this.#grid);
        this.#presenter?.repaint(text);
      },
      isBusy: () => feed.isBusy,
      ownsScrollback: true,
    };
    const { demo } = this.#loaded;
    return new Show({
      ...modes,
      demo,
      events,
      sink,
      grid: this.#grid,
      clock: clockOf(globalThis),
      changed: () => this.#changed(),
    });
  }

  #attachStage(): void {
    this.#stage.feed.reset({ attached: true });
    if (this.#life !== 'loading') {
      this.#stage.feed.repaint(this.#show.picture, this.#grid);
      this.#show.drained();
      return;
    }
    this.#life = 'running';
    this.#show.begin();
    const { from, resume } = this.#options;
    if (from !== undefined) this.#show.send({ kind: 'jump', step: from - 1 });
    if (resume) this.#resume();
    setTimeout(() => {
      process.stderr.write(this.#recovery.announcement);
      void this.#problems.then((problems) => process.stderr.write(report(this.#loaded.location, problems)));
      this.#show.prepareJumps();
    }, AFTER_FIRST_PAINT_MS);
  }

  #resize(grid: Grid): void {
    this.#grid = grid;
    this.#show.resize(grid);
  }

  #drive(intent: Intent): void {
    if (this.#life === 'over') return;
    if (intent.kind === 'stage') {
      this.#act(intent.action);
      return;
    }
    const wasMashing = this.#show.status.mash;
    this.#startedAt = intent.kind === 'cue' && intent.cue === 'restart' ? undefined : (this.#startedAt ?? Date.now());
    this.#show.send(intent);
    if (this.#show.status.mash !== wasMashing) this.#shareSetup();
  }

  #act(action: StageAction): void {
    if (action === 'leave') {
      void this.#leave();
      return;
    }
    if (action === 'swap-displays') this.#placement.swap();
    else if (action === 'rehearse') {
      this.#placement.toggleRehearsal();
      this.#announceAudience(!this.#placement.rehearsing);
    } else if (action === 'resume') this.#resume();
    else this.#look = adjustLook(this.#look, action);
    this.#shareSetup();
    this.#changed();
  }

  #resume(): void {
    const journal = this.#recovery.takeOffer();
    if (!journal) return;
    this.#show.stop();
    this.#look = { ...this.#look, ...journal.look };
    this.#startedAt = Date.now() - journal.elapsedMs;
    this.#show = this.#newShow({ ...this.#options, mash: journal.mash }, journal.events);
    this.#show.begin();
    this.#shareSetup();
  }

  async #leave(): Promise<void> {
    this.#life = 'over';
    this.#show.stop();
    this.#placement.dispose();
    powerSaveBlocker.stop(this.#wakeLock);
    await this.#recovery.discard();
    this.#presenter?.window.destroy();
    this.#announceAudience(false);
    this.#onLeave();
    this.#stage.window.destroy();
  }

  get #problems(): Promise<readonly Diagnostic[]> {
    this.#checked ??= checkAside(this.#loaded.demo);
    return this.#checked;
  }

  get #setup(): StageSetup {
    return { look: this.#look, bindings: this.#bindings, mash: this.#show.status.mash };
  }

  #shareSetup(): void {
    this.#stage.window.setBackgroundColor(this.#look.blank ? '#000000' : THEMES[this.#look.theme].background);
    for (const window of [this.#stage.window, this.#presenter?.window]) emit(window, 'onSetup', this.#setup);
  }

  #changed(): void {
    this.#presenter?.progressChanged();
    this.#recovery.changed((): Journal => {
      const { position, mash } = this.#show.status;
      const { theme, zoom, margin } = this.#look;
      const elapsedMs = Date.now() - (this.#startedAt ?? Date.now());
      return { version: 1, events: this.#show.events, position, mash, elapsedMs, look: { theme, zoom, margin } };
    });
  }
}
