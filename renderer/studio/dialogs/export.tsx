import { type ReactElement, useState } from 'react';
import { unsavedFiles } from '../../../shared/authoring/working-copy';
import type { ExportFormat } from '../../../shared/export-formats';
import { editedDemo, notify } from '../state/store';
import { Dialog } from './dialog';

const FORMATS: readonly (readonly [format: ExportFormat, name: string, purpose: string])[] = [
  ['html', 'Web page', 'The whole show in one offline file: for a slide, or a spare for a locked-down machine.'],
  ['md', 'Handout', 'The commands and their output in Markdown, with chapters as headings.'],
  ['cast', 'Asciicast', 'A recording of the script for asciinema, with typing, pauses and chapters.'],
  ['text', 'Text', 'What the audience sees, as plain text.'],
];

export function Export(): ReactElement {
  const [chosen, setChosen] = useState<ExportFormat>('html');
  const write = async (): Promise<void> => {
    const file = await standin.exportDemo({ format: chosen, unsaved: unsavedFiles(editedDemo()) });
    if (file !== undefined) notify({ text: `Exported to ${file}.` });
  };
  return (
    <Dialog title="Export" confirm="Choose where…" onConfirm={write}>
      {FORMATS.map(([format, name, purpose]) => (
        <label key={format} className="option">
          <input type="radio" name="format" checked={format === chosen} onChange={() => setChosen(format)} />
          <b>{name}</b>
          <span className="quiet">{purpose}</span>
        </label>
      ))}
      <p className="quiet">Your notes are left out of all of these.</p>
    </Dialog>
  );
}
