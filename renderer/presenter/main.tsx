import { loadConsoleFont, offerSymbols, setConsoleFont } from '../console/typeface';
import { mount } from '../ui/mount';
import { Presenter } from './presenter';
import './presenter.css';

// Nothing here takes the focus from the mirror, so Enter and Space never press the button last clicked.
for (const type of ['mousedown', 'dragover', 'drop'])
  addEventListener(type, (event) => event.preventDefault(), { capture: true });

offerSymbols();
const [setup, talk] = await Promise.all([
  standin.getSetup(),
  standin.getTalk(),
  loadConsoleFont(),
  standin.getFont().then(setConsoleFont),
]);
mount(<Presenter initialSetup={setup} talk={talk} />);
