import { drawBatch } from '../console/sink';
import { StageView } from '../console/stage-view';
import { loadConsoleFont, offerSymbols, setConsoleFont } from '../console/typeface';

offerSymbols();
const [setup] = await Promise.all([standin.getSetup(), loadConsoleFont(), standin.getFont().then(setConsoleFont)]);
const view = new StageView(setup, standin.drive, standin.resizeStage);

standin.onSetup((changed) => view.update(changed));
standin.onOutput((batch) => drawBatch(view.console, batch, standin));
standin.consoleReady();
