import { ArrowDown, ArrowUp, GitBranch, Play, Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ScriptItem } from '../../../shared/edit/script';
import { retitle, setNotes } from '../../../shared/edit/script';
import { Button } from '../../ui/button';
import { CommandButton } from '../command-button';
import { AddCommand } from '../dialogs/add-command';
import { AnswerDifferently } from '../dialogs/answer-differently';
import { openDialog } from '../dialogs/dialog';
import { TextField } from '../fields';
import { edit, selectItem } from '../state/editing';
import { moveScriptItem, removeScriptItem } from '../state/script-editing';
import type { EditedDemo } from '../state/store';

/** The selected step or chapter of the script. */
export function ItemForm({
  item,
  index,
  edited,
}: {
  item: ScriptItem;
  index: number;
  edited: EditedDemo;
}): ReactElement {
  const title = item.kind === 'step' ? `Step ${item.index + 1}` : 'Chapter';
  const rename = (text: string): void => {
    edit([retitle(edited, item, text)], { run: `title ${index}` });
    selectItem(index);
  };
  return (
    <section className="area form" aria-label={title} data-area="input">
      <header className="row">
        <h2 className="caption grow">{title}</h2>
        <CommandButton command="present-from-step" variant="plain" icon={Play} label="Present from here" />
        <Button variant="icon" icon={ArrowUp} label="Move up" onClick={() => moveScriptItem(index, index - 1)} />
        <Button variant="icon" icon={ArrowDown} label="Move down" onClick={() => moveScriptItem(index, index + 1)} />
        <Button variant="icon" icon={Trash2} label="Remove from the script" onClick={() => removeScriptItem(index)} />
      </header>
      {item.kind === 'chapter' ? (
        <div className="fields">
          <TextField label="Title" value={item.chapter.text} onChange={rename} />
        </div>
      ) : (
        <div className="fields">
          <TextField label="Command" isCode value={item.step.command} onChange={rename} />
          <TextField
            label="Notes"
            placeholder="Only you see these, just before this step"
            rows={2}
            value={item.step.notes.map(({ text }) => text).join('\n')}
            onChange={(notes) => edit([setNotes(edited, item.step, notes)], { run: `notes ${index}` })}
          />
          <div className="row">
            {edited.turns[item.index + 1]?.reply.understood === false ? (
              <Button
                icon={Plus}
                label="Add a response for it…"
                onClick={() => openDialog(<AddCommand initial={item.step.command} />)}
              />
            ) : (
              <Button
                icon={GitBranch}
                label="Answer differently after this step…"
                onClick={() => openDialog(<AnswerDifferently step={item.index} />)}
              />
            )}
          </div>
        </div>
      )}
    </section>
  );
}
