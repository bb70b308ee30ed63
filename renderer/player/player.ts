import { unpack } from '../../shared/format/portable';
import type { PageData, PageFonts } from '../../shared/page-data';
import type { StageSetup } from '../../shared/presenting';
import { clockOf } from '../../shared/show/clock';
import { type Intent, intentOf } from '../../shared/show/keymap';
import { initialLook } from '../../shared/show/look';
import { ShowController } from '../../shared/show/show-controller';
import { sinkOn } from '../console/sink';
import { StageView } from '../console/stage-view';
import { loadConsoleFont, offerSymbols, setConsoleFont } from '../console/typeface';
import { addControls, toggleFullScreen } from './controls';
import { allowSelection } from './selection';

const bytesOf = (base64: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));

async function loadFonts({ symbols, own }: PageFonts): Promise<void> {
  if (symbols) offerSymbols(bytesOf(symbols));
  await Promise.all([loadConsoleFont(), setConsoleFont(own && { ...own, bytes: bytesOf(own.base64) })]);
}

async function play(): Promise<void> {
  const data: PageData = JSON.parse(document.getElementById('demo')?.textContent ?? '');
  const demo = unpack(data.demo);
  const wishes = location.hash.slice(1).split(',');
  const [mash, loop] = [wishes.includes('mash'), wishes.includes('loop')];
  let setup: StageSetup = { look: initialLook(demo.settings), mash, bindings: [] };
  let controller: ShowController | undefined;

  const drive = (intent: Intent): void => {
    if (intent.kind === 'stage' && intent.action === 'leave') void (document.fullscreenElement && toggleFullScreen());
    else controller?.drive(intent);
  };

  await loadFonts(data.fonts);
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
  allowSelection(view.console.terminal);
  controller.begin();
}

void play();
