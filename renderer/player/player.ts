import { unpack } from '../../shared/format/portable';
import { clockOf } from '../../shared/show/clock';
import { type Intent, intentOf } from '../../shared/show/keymap';
import { adjustLook, initialLook } from '../../shared/show/look';
import { Show } from '../../shared/show/show';
import { sinkOn } from '../console/sink';
import { StageView } from '../console/stage-view';
import { loadConsoleFont } from '../console/terminal-view';
import { addControls, toggleFullScreen } from './controls';

async function play(): Promise<void> {
  const demo = unpack(JSON.parse(document.getElementById('demo')?.textContent ?? ''));
  const wishes = location.hash.slice(1).split(',');
  let look = initialLook(demo.settings);
  let show: Show | undefined;

  const drive = (intent: Intent): void => {
    const before = { look, mash: show?.status.mash };
    if (intent.kind !== 'stage') show?.send(intent);
    else if (intent.action === 'leave') void (document.fullscreenElement && toggleFullScreen());
    else look = adjustLook(look, intent.action);
    const mash = show?.status.mash ?? false;
    if (look !== before.look || mash !== before.mash) view.update({ look, mash, bindings: [] });
  };

  await loadConsoleFont();
  const view = new StageView({ look, mash: wishes.includes('mash'), bindings: [] }, drive, (grid) =>
    show?.resize(grid),
  );
  show = new Show({
    demo,
    clock: clockOf(window),
    grid: view.console.grid,
    sink: sinkOn(view.console, () => show?.drained()),
    mash: wishes.includes('mash'),
    autoplay: wishes.includes('loop'),
    loop: wishes.includes('loop'),
  });
  addControls(
    (action) => drive(intentOf(action)),
    () => view.console.terminal.focus(),
  );
  show.begin();
}

void play();
