import { unpack } from '../../shared/format/portable';
import type { StageSetup } from '../../shared/presenting';
import { clockOf } from '../../shared/show/clock';
import { type Intent, intentOf } from '../../shared/show/keymap';
import { initialLook } from '../../shared/show/look';
import { ShowController } from '../../shared/show/show-controller';
import { sinkOn } from '../console/sink';
import { StageView } from '../console/stage-view';
import { loadConsoleFont } from '../console/terminal-view';
import { addControls, toggleFullScreen } from './controls';

async function play(): Promise<void> {
  const demo = unpack(JSON.parse(document.getElementById('demo')?.textContent ?? ''));
  const wishes = location.hash.slice(1).split(',');
  const [mash, loop] = [wishes.includes('mash'), wishes.includes('loop')];
  let setup: StageSetup = { look: initialLook(demo.settings), mash, bindings: [] };
  let controller: ShowController | undefined;

  const drive = (intent: Intent): void => {
    if (intent.kind === 'stage' && intent.action === 'leave') void (document.fullscreenElement && toggleFullScreen());
    else controller?.drive(intent);
  };

  await loadConsoleFont();
  const view = new StageView(setup, drive, (grid) => controller?.resize(grid));
  const sink = sinkOn(view.console, () => controller?.drained());
  controller = new ShowController({
    demo,
    clock: clockOf(window),
    grid: view.console.grid,
    sink,
    mash,
    autoplay: loop,
    loop,
  });
  controller.subscribe((status) => {
    if (status.look === setup.look && status.mash === setup.mash) return;
    setup = { ...setup, look: status.look, mash: status.mash };
    view.update(setup);
  });
  addControls(
    (action) => drive(intentOf(action)),
    () => view.console.terminal.focus(),
  );
  controller.begin();
}

void play();
