import type { Demo } from '../../shared/format/demo';
import type { StageSetup } from '../../shared/presenting';
import { clockOf } from '../../shared/show/clock';
import type { Intent } from '../../shared/show/keymap';
import { initialLook } from '../../shared/show/look';
import { type ControllerStatus, ShowController } from '../../shared/show/show-controller';
import { sinkOn } from '../console/sink';
import { StageView } from '../console/stage-view';
import type { Wishes } from './wishes';

/** A demo's show, and the console in this page that it plays on. */
export class PageShow {
  readonly view: StageView;
  readonly #demo: Demo;
  #setup: StageSetup;
  #controller: ShowController | undefined;
  #commandsAtOpening = 0;

  /** `drive` hears what the keys and the pointer mean. */
  constructor(demo: Demo, drive: (intent: Intent) => void) {
    this.#demo = demo;
    this.#setup = { look: initialLook(demo.settings), mash: false, bindings: [] };
    this.view = new StageView(this.#setup, drive, (grid) => this.#controller?.resize(grid));
  }

  get status(): ControllerStatus | undefined {
    return this.#controller?.status;
  }

  /** There is nothing to take back since the show opened. */
  get isAtStart(): boolean {
    const { phase, line, spotlight } = this.status ?? {};
    return phase !== 'typing' && !line && !spotlight && this.#commandsRun <= this.#commandsAtOpening;
  }

  /** The script has nothing more to show. */
  get isAtEnd(): boolean {
    const { phase, due, dueMark } = this.status ?? {};
    return phase === 'waiting' && !due && dueMark === undefined;
  }

  /** Starts afresh. */
  open({ mash, loop, step }: Wishes): void {
    const { console } = this.view;
    if (this.#controller) console.repaint('');
    this.#controller?.stop();
    const controller: ShowController = new ShowController({
      demo: this.#demo,
      clock: clockOf(window),
      grid: console.grid,
      sink: sinkOn(console, () => controller === this.#controller && controller.drained()),
      mash,
      loop,
      autoplay: loop,
    });
    this.#controller = controller;
    controller.subscribe((status) => this.#dress(status));
    controller.begin(step);
    this.#commandsAtOpening = this.#commandsRun;
  }

  drive(intent: Intent): void {
    this.#controller?.drive(intent);
  }

  get #commandsRun(): number {
    return this.#controller?.journal.events.filter(({ kind }) => kind === 'command').length ?? 0;
  }

  #dress({ look, mash }: ControllerStatus): void {
    if (look === this.#setup.look && mash === this.#setup.mash) return;
    this.#setup = { ...this.#setup, look, mash };
    this.view.update(this.#setup);
  }
}
