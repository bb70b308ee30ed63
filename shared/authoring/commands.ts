/** The menu and the keyboard share these. `Ctrl` is Command on macOS. */
export const STUDIO_COMMANDS = {
  new: { label: 'New Demo…', chord: 'Ctrl+N' },
  open: { label: 'Open…', chord: 'Ctrl+O' },
  record: { label: 'Record…', chord: 'Ctrl+R' },
  import: { label: 'Import a Log…', chord: 'Ctrl+I' },
  save: { label: 'Save', chord: 'Ctrl+S' },
  export: { label: 'Export…', chord: 'Ctrl+Shift+E' },
  'close-demo': { label: 'Close Demo', chord: 'Ctrl+Shift+W' },
  quit: { label: 'Quit', chord: 'Ctrl+Q' },
  undo: { label: 'Undo', chord: 'Ctrl+Z' },
  redo: { label: 'Redo', chord: 'Ctrl+Shift+Z' },
  'go-to-definition': { label: 'Go to the File or Variable (F12)' },
  'rename-symbol': { label: 'Rename Everywhere (F2)' },
  'add-command': { label: 'Add Command…', chord: 'Ctrl+Shift+N' },
  settings: { label: 'Settings', chord: 'Ctrl+,' },
  problems: { label: 'Problems', chord: 'Ctrl+Shift+M' },
  'next-area': { label: 'Go to the Next Area', chord: 'F6' },
  present: { label: 'Present', chord: 'F5' },
  'present-from-step': { label: 'Present from the Selected Step', chord: 'Shift+F5' },
  rehearse: { label: 'Rehearse', chord: 'Ctrl+F5' },
} as const satisfies Record<string, { label: string; chord?: string }>;
export type StudioCommand = keyof typeof STUDIO_COMMANDS;
