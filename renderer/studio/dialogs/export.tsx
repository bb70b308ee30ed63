import { type ReactElement, useEffect, useState } from 'react';
import { unsavedFiles } from '../../../shared/authoring/working-copy';
import { type ExportFormat, takesExcerpt } from '../../../shared/export-formats';
import type { Excerpt } from '../../../shared/show/film';
import { ChoiceField } from '../fields';
import { listedCommand } from '../listed-command';
import { editedDemo, notify } from '../state/store';
import { closeDialog, Dialog } from './dialog';
import './export.css';

const FORMATS: readonly (readonly [format: ExportFormat, name: string, purpose: string])[] = [
  ['html', 'Web page', 'The whole show in one offline file: for a slide, or a spare for a locked-down machine.'],
  ['mp4', 'Video', 'An MP4 of the script as the stage plays it: for a slide, or as a backup.'],
  ['gif', 'GIF', 'The same, smaller and in a loop: for a README.'],
  ['md', 'Handout', 'The commands and their output in Markdown, with chapters as headings.'],
  ['cast', 'Asciicast', 'A recording of the script for asciinema, with typing, pauses and chapters.'],
  ['text', 'Text', 'What the audience sees, as plain text.'],
];

const SPEEDS = [0.5, 0.75, 1, 1.5, 2, 3, 4];

/** The dialog swaps its content, and hears the keyboard only while the focus is inside it. */
const takeFocus = (element: HTMLElement | null): void => element?.focus();

export function Export(): ReactElement {
  const [chosen, setChosen] = useState<ExportFormat>('html');
  const [excerpt, setExcerpt] = useState<Excerpt>({});
  const [share, setShare] = useState<number>();
  useEffect(() => standin.onExportProgress(setShare), []);

  const write = async (): Promise<void> => {
    const request = { to: chosen, ...(takesExcerpt(chosen) && excerpt), unsaved: unsavedFiles(editedDemo()) };
    const file = await standin.exportDemo(request).finally(() => setShare(undefined));
    if (file === undefined) return;
    closeDialog();
    notify({ text: `Exported to ${file}.`, action: { label: 'Show in folder', run: () => standin.showExport() } });
  };
  if (share !== undefined) {
    return (
      <Dialog title="Exporting" dismiss="Cancel" onCancel={() => standin.cancelExport()}>
        <progress value={share} aria-label="Exporting" tabIndex={-1} ref={takeFocus} />
      </Dialog>
    );
  }
  return (
    <Dialog title="Export" confirm="Choose where…" onConfirm={write} staysOpen>
      {FORMATS.map(([format, name, purpose]) => (
        <label key={format} className="option">
          <input
            type="radio"
            name="format"
            ref={format === chosen ? takeFocus : undefined}
            checked={format === chosen}
            onChange={() => setChosen(format)}
          />
          <b>{name}</b>
          <span className="quiet">{purpose}</span>
        </label>
      ))}
      <fieldset className="excerpt" disabled={!takesExcerpt(chosen)} aria-label="Steps and speed">
        <ExcerptFields excerpt={excerpt} onChange={setExcerpt} />
      </fieldset>
      <p className="quiet">Videos and casts pause between steps, as autoplay does. No export holds your notes.</p>
    </Dialog>
  );
}

function ExcerptFields({ excerpt, onChange }: { excerpt: Excerpt; onChange(excerpt: Excerpt): void }): ReactElement {
  const { steps } = editedDemo().demo.script;
  const { from = 1, until = steps.length, speed = 1 } = excerpt;
  const choices = steps.map(
    ({ command }, index) => [`${index + 1}`, `${index + 1}  ${listedCommand(command)}`] as const,
  );
  return (
    <>
      <ChoiceField
        label="From step"
        value={`${from}`}
        choices={choices.slice(0, until)}
        onChange={(step) => onChange({ ...excerpt, from: Number(step) })}
      />
      <ChoiceField
        label="Until step"
        value={`${until}`}
        choices={choices.slice(from - 1)}
        onChange={(step) => onChange({ ...excerpt, until: Number(step) })}
      />
      <ChoiceField
        label="Speed"
        value={`${speed}`}
        choices={SPEEDS.map((factor) => [`${factor}`, `${factor}×`])}
        onChange={(factor) => onChange({ ...excerpt, speed: Number(factor) })}
      />
    </>
  );
}
