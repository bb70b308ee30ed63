import { loadConsoleFont } from '../console/terminal-view';
import { mount } from '../ui/mount';
import { Presenter } from './presenter';
import './presenter.css';

// Nothing here takes the focus from the mirror, so Enter and Space never press the button last clicked.
for (const type of ['mousedown', 'dragover', 'drop'])
  addEventListener(type, (event) => event.preventDefault(), { capture: true });

const [setup, talk] = await Promise.all([standin.getSetup(), standin.getTalk(), loadConsoleFont()]);
mount(<Presenter initialSetup={setup} talk={talk} />);
