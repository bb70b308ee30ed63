import { Pencil, Pin } from 'lucide-react';
import type { ReactElement } from 'react';
import { roleOf } from '../../../shared/edit/completions';
import { scriptItemsOf } from '../../../shared/edit/script';
import { renameFile } from '../../../shared/edit/symbols';
import { Button } from '../../ui/button';
import { ask } from '../dialogs/ask';
import { edit } from '../state/editing';
import { type EditedDemo, editedDemo, togglePin, useStudio } from '../state/store';
import { ColourTools } from './colour-tools';
import { ItemForm } from './item-form';
import { SettingsForm } from './settings-form';
import { TextEditor } from './text-editor';

function rename(file: string): void {
  const answered = (to: string): void => edit(renameFile(editedDemo(), file, to.trim()));
  ask({
    title: 'Rename the file',
    label: 'File name',
    confirm: 'Rename',
    initial: file,
    hint: 'Every line that names it changes too.',
    answered,
  });
}

export function EditorArea({ edited }: { edited: EditedDemo }): ReactElement {
  const { file, item: index, place } = useStudio((state) => state.selection);
  const isPinned = useStudio((state) => state.pinned.includes(file));
  const { demo } = edited;
  const item = index === undefined ? undefined : scriptItemsOf(demo.script)[index];
  return (
    <>
      {item && index !== undefined && <ItemForm key={index} item={item} index={index} edited={edited} />}
      {!item && file === demo.rulesFile && <SettingsForm edited={edited} />}
      <section className="area grow" aria-label="Editor" data-area=".inputarea">
        <header className="row">
          <h2 className="cut code grow">{file}</h2>
          {roleOf(demo, file) === 'response' && <ColourTools />}
          {demo.responses.has(file) && (
            <Button
              variant="plain"
              icon={Pin}
              label="Pin"
              title="Keep this response in the preview, beside others"
              aria-pressed={isPinned}
              onClick={() => togglePin(file)}
            />
          )}
          {file !== demo.rulesFile && (
            <Button variant="icon" icon={Pencil} label="Rename the file" onClick={() => rename(file)} />
          )}
        </header>
        <TextEditor
          edited={edited}
          file={file}
          place={place}
          lineInView={file === demo.scriptFile ? item?.lines[0] : undefined}
        />
      </section>
    </>
  );
}
