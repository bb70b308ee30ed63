import { drawBatch } from '../console/sink';
import { StageView } from '../console/stage-view';
import { loadConsoleFont } from '../console/terminal-view';
import { accelerate } from '../console/webgl';

const [setup] = await Promise.all([standin.getSetup(), loadConsoleFont()]);
const view = new StageView(setup, standin.drive, standin.resizeStage);

standin.onSetup((changed) => view.update(changed));
standin.onOutput((batch) => drawBatch(view.console, batch, standin.acknowledge));
standin.consoleReady();

if (await standin.hasGpu()) await accelerate(view.console);
