import { Menu, type MenuItemConstructorOptions, nativeTheme } from 'electron';
import { STUDIO_COMMANDS, type StudioCommand } from '../../../shared/authoring/commands';
import { DESKTOP } from '../desktops/this-desktop';
import { APPEARANCES, type Preferences } from './saved';

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' };
const APPEARANCE_LABELS = { system: 'Follow the System', light: 'Light', dark: 'Dark' };

type Run = (command: StudioCommand) => void;

const CLIPBOARD: MenuItemConstructorOptions[] = [
  { role: 'cut' },
  { role: 'copy' },
  { role: 'paste' },
  { role: 'selectAll' },
];

function itemsFor(commands: readonly StudioCommand[], run: Run): MenuItemConstructorOptions[] {
  return commands.map((command) => {
    const { label, chord }: { label: string; chord?: string } = STUDIO_COMMANDS[command];
    // The page reads the keys, since it knows where the focus is. The menu only shows them.
    return {
      label,
      accelerator: chord && DESKTOP.acceleratorFor(chord),
      registerAccelerator: false,
      click: () => run(command),
    };
  });
}

/** The page lets a right click through only in a field, or in the editor. */
export function contextMenu(isField: boolean, run: Run): Menu {
  return Menu.buildFromTemplate(
    isField ? CLIPBOARD : [...itemsFor(['go-to-definition', 'rename-symbol'], run), SEPARATOR, ...CLIPBOARD],
  );
}

export function studioMenu(preferences: Preferences, run: Run): Menu {
  const items = (...commands: StudioCommand[]): MenuItemConstructorOptions[] => itemsFor(commands, run);
  const appearances = APPEARANCES.map(
    (appearance): MenuItemConstructorOptions => ({
      type: 'radio',
      label: APPEARANCE_LABELS[appearance],
      checked: appearance === preferences.values.appearance,
      click() {
        nativeTheme.themeSource = appearance;
        void preferences.update({ appearance });
      },
    }),
  );
  return Menu.buildFromTemplate([
    ...(DESKTOP.hasAppMenu ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        ...items('new', 'open', 'record', 'import'),
        SEPARATOR,
        ...items('save', 'export', 'close-demo'),
        ...(DESKTOP.hasAppMenu ? [] : items('quit')),
      ],
    },
    {
      label: '&Edit',
      submenu: [...items('undo', 'redo'), SEPARATOR, ...CLIPBOARD],
    },
    {
      label: '&Demo',
      submenu: [
        ...items('add-command', 'settings', 'problems', 'try-it'),
        SEPARATOR,
        ...items('record-step', 'record-answers'),
        SEPARATOR,
        ...items('present', 'present-from-step', 'rehearse'),
        SEPARATOR,
        ...items('present-live', 'keep-answers'),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...items('next-area'),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        ...appearances,
      ],
    },
  ]);
}
