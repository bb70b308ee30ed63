import { Menu, powerSaveBlocker } from 'electron';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import type { LiveRun } from '../../../shared/live/live-run';
import type { Progress, StageSetup } from '../../../shared/presenting';
import { clockOf } from '../../../shared/show/clock';
import type { Binding, Intent } from '../../../shared/show/keymap';
import { DEFAULT_GRID } from '../../../shared/show/look';
import type { TerminalSink } from '../../../shared/show/screen-writer';
import { type ControllerStatus, ShowController } from '../../../shared/show/show-controller';
import type { PresentArguments } from '../../cli/invocation';
import { reportChanges } from '../../cli/live-report';
import { report } from '../../cli/report';
import { type LoadedDemo, titleOf } from '../../files/load';
import { emit, type Handlers, serve } from '../channel';
import { type Claim, claim } from '../claim';
import { DESKTOP } from '../desktops/this-desktop';
import { tell } from '../messages';
import { checkAside } from './check-aside';
import type { Repaint } from './console-feed';
import { Placement } from './placement';
import { PresenterConsole } from './presenter-console';
import { progressReporter, talkOf } from './progress';
import { Recovery } from './recovery';
import { storedKeys } from './saved';
import { openShowWindow, type ShowWindow } from './show-window';

export type PresentOptions = Omit<PresentArguments, 'demo' | 'root'> & {
  /** It was started by a double click, so neither a terminal nor the studio tells of problems or of a show to resume. */
  readonly standsAlone?: boolean;
};

/** Work that can wait does not compete with the first prompt. */
const AFTER_FIRST_PAINT_MS = 250;

/** The windows of one talk: the stage, and the presenter console beside it. They show what a controller does. */
export class StageWindows {
  readonly #loaded: LoadedDemo;
  readonly #options: PresentOptions;
  readonly #live: LiveRun | undefined;
  readonly #onLeave: () => void;
  readonly #controller: ShowController;
  readonly #placement: Placement;
  readonly #recovery: Recovery;
  readonly #stage: ShowWindow;
  readonly #keys = storedKeys();
  readonly #wakeLock: number;
  #audience: Promise<Claim | undefined> | undefined;
  #presenter: PresenterConsole | undefined;
  #life: 'loading' | 'running' | 'over' = 'loading';
  /** As the pages were last told it. */
  #setup: StageSetup;
  #checked: Promise<readonly Diagnostic[]> | undefined;

  constructor(loaded: LoadedDemo, options: PresentOptions, live: LiveRun | undefined, onLeave: () => void) {
    Menu.setApplicationMenu(DESKTOP.stageMenu ? Menu.buildFromTemplate(DESKTOP.stageMenu) : null);
    this.#loaded = loaded;
    this.#options = options;
    this.#live = live;
    this.#onLeave = onLeave;
    this.#controller = new ShowController({
      ...options,
      demo: loaded.demo,
      live,
      sink: this.#bothTerminals(),
      grid: DEFAULT_GRID,
      clock: clockOf(globalThis),
    });
    const { look, mash } = this.#controller.status;
    this.#setup = { look, mash, bindings: this.#keys.read()?.bindings ?? [], hasProgram: live !== undefined };
    this.#placement = new Placement(options.rehearse ?? false);
    this.#stage = this.#openStage();
    this.#recovery = new Recovery(loaded);
    this.#controller.subscribe((status) => this.#follow(status));
    live?.subscribe(() => this.#progressed());
    if (live) reportChanges(live, (text) => live.status.isLive || this.#report(text));
    this.#wakeLock = powerSaveBlocker.start('prevent-display-sleep');
    this.#placement.follow(this.#stage.window, (create) => (create ? this.#openPresenter() : this.#presenter)?.window);
    this.#announceAudience(!this.#placement.rehearsing);
  }

  /** With no audience, a window's close button may as well work. */
  readonly #closeAsked = (): void => {
    if (this.#placement.rehearsing) this.#drive({ kind: 'stage', action: 'leave' });
  };

  #bothTerminals(): TerminalSink {
    return {
      write: (text) => {
        this.#stage.feed.write(text);
        if (this.#stage.feed.isBusy) this.#presenter?.skipAhead();
        else this.#presenter?.write(text);
      },
      repaint: (text) => this.#repaintBoth({ text, repaint: this.#controller.grid }),
      repaintScreen: (text) => this.#repaintBoth({ text, repaint: this.#controller.grid, lacksScrollback: true }),
      light: (spotlight) => {
        this.#stage.feed.light(spotlight);
        this.#presenter?.light(spotlight);
      },
      isBusy: () => this.#stage.feed.isBusy,
      ownsScrollback: true,
    };
  }

  #repaintBoth(picture: Repaint): void {
    this.#stage.feed.repaint(picture);
    this.#presenter?.repaint(picture);
  }

  /** All that the stage shows now, with its scrollback. */
  get #picture(): Repaint {
    const { picture, grid, status } = this.#controller;
    return { text: picture, repaint: grid, spotlight: status.spotlight };
  }

  /** What either window may ask for. */
  get #commonHandlers(): Handlers {
    return {
      getSetup: () => this.#setup,
      getFont: () => this.#loaded.demo.font,
      drive: (intent) => this.#drive(intent),
      // Both get it, since what the speaker points at in the mirror's scrollback is lit on the stage.
      askForScrollback: () => this.#repaintBoth(this.#picture),
    };
  }

  #openStage(): ShowWindow {
    const stage = openShowWindow(
      'stage',
      {
        ...this.#placement.layout?.stage,
        show: false,
        title: titleOf(this.#loaded),
        backgroundColor: this.#setup.look.theme.background,
      },
      this.#closeAsked,
    );
    serve(stage.window, {
      ...this.#commonHandlers,
      resizeStage: (grid) => this.#controller.resize(grid),
      consoleReady: () => this.#attachStage(),
      acknowledge: () => {
        stage.feed.acknowledge();
        this.#controller.drained();
      },
    });
    return stage;
  }

  #openPresenter(): PresenterConsole {
    if (this.#presenter) return this.#presenter;
    const [controller, live] = [this.#controller, this.#live];
    const describe = progressReporter(this.#loaded.demo);
    const progress = (): Progress => ({
      ...describe(controller.status, controller.grid),
      rehearsing: this.#placement.rehearsing,
      live: live?.status,
      resumableAt: this.#recovery.offer?.position,
    });
    this.#presenter = new PresenterConsole(
      { picture: () => this.#picture, progress },
      {
        ...this.#commonHandlers,
        getTalk: () => talkOf(this.#loaded.demo, titleOf(this.#loaded)),
        getProblems: () => this.#problems,
        assignKeys: (bindings) => this.#assignKeys(bindings),
        ...(live && {
          getWayBack: () => live.wayBackAt(controller.status.position),
          goLive: (choice) => live.goLive(choice, () => controller.status.position),
        }),
      },
      this.#closeAsked,
    );
    return this.#presenter;
  }

  #attachStage(): void {
    const controller = this.#controller;
    this.#stage.feed.reset({ attached: true });
    if (this.#life !== 'loading') {
      this.#stage.feed.repaint(this.#picture);
      controller.drained();
      return;
    }
    this.#life = 'running';
    const { from, resume, standsAlone = false } = this.#options;
    this.#live?.begin(controller.grid);
    controller.begin(from === undefined ? undefined : from - 1);
    if (resume) this.#resume();
    setTimeout(() => {
      process.stderr.write(this.#recovery.announcement);
      void this.#problems.then((problems) => this.#report(report(this.#loaded.location, problems), standsAlone));
      controller.prepareJumps();
    }, AFTER_FIRST_PAINT_MS);
  }

  /** What the presenter console shows needs no box after the show. */
  #report(text: string, isNews = true): void {
    if (isNews && !this.#presenter) void tell(text);
    else process.stderr.write(text);
  }

  #drive(intent: Intent): void {
    if (this.#life === 'over') return;
    const action = intent.kind === 'stage' ? intent.action : undefined;
    if (action === 'leave') void this.#leave();
    else if (action === 'resume') this.#resume();
    else if (action === 'swap-displays') this.#placement.swap();
    else if (action === 'rehearse') this.#toggleRehearsal();
    else this.#controller.drive(intent);
  }

  #toggleRehearsal(): void {
    this.#placement.toggleRehearsal();
    this.#announceAudience(!this.#placement.rehearsing);
    this.#presenter?.progressChanged();
  }

  /** While a room is watching, no other start of the app opens or raises a studio. */
  #announceAudience(isWatching: boolean): void {
    void this.#audience?.then((held) => held?.release());
    this.#audience = isWatching ? claim('audience') : undefined;
  }

  #resume(): void {
    const journal = this.#recovery.takeOffer();
    if (!journal) return;
    this.#controller.resume(journal);
    this.#controller.prepareJumps();
  }

  async #leave(): Promise<void> {
    this.#life = 'over';
    this.#controller.stop();
    this.#live?.end();
    this.#placement.dispose();
    powerSaveBlocker.stop(this.#wakeLock);
    await this.#recovery.discard();
    this.#presenter?.window.destroy();
    this.#announceAudience(false);
    this.#onLeave();
    DESKTOP.destroy(this.#stage.window);
  }

  get #problems(): Promise<readonly Diagnostic[]> {
    this.#checked ??= checkAside(this.#loaded.demo);
    return this.#checked;
  }

  #assignKeys(bindings: readonly Binding[]): void {
    void this.#keys.write({ version: 1, bindings: [...bindings] });
    this.#share({ ...this.#setup, bindings });
  }

  #follow({ look, mash }: ControllerStatus): void {
    if (look !== this.#setup.look || mash !== this.#setup.mash) this.#share({ ...this.#setup, look, mash });
    this.#progressed();
  }

  #progressed(): void {
    this.#presenter?.progressChanged();
    this.#recovery.changed(() => this.#controller.journal);
  }

  #share(setup: StageSetup): void {
    this.#setup = setup;
    this.#stage.window.setBackgroundColor(setup.look.blank ? '#000000' : setup.look.theme.background);
    for (const window of [this.#stage.window, this.#presenter?.window]) emit(window, 'onSetup', setup);
  }
}
