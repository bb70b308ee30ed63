import { ArrowDown, ArrowUp, CircleDot, GitBranch, Play, Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { setFurtherLines } from '../../../shared/edit/further-lines';
import { retitle, type ScriptItem, setAnswers, setNotes } from '../../../shared/edit/script';
import type { AnswerText } from '../../../shared/edit/spelling';
import type { Step } from '../../../shared/format/script';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { CommandButton } from '../command-button';
import { AddCommand } from '../dialogs/add-command';
import { AnswerDifferently } from '../dialogs/answer-differently';
import { openDialog } from '../dialogs/dialog';
import { Checkbox, TextField } from '../fields';
import { edit, selectItem } from '../state/editing';
import { moveScriptItem, removeScriptItem } from '../state/script-editing';
import type { EditedDemo } from '../state/store';
import { MarkList } from './mark-list';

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
        <CommandButton command="present-from-step" variant="icon" icon={Play} label="Present from here" />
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
            placeholder="Only you see these"
            rows={2}
            value={item.step.notes.map(({ text }) => text).join('\n')}
            onChange={(notes) => edit([setNotes(edited, item.step, notes)], { run: `notes ${index}` })}
          />
          <Answers step={item.step} index={item.index} edited={edited} />
          <MarkList step={item.step} edited={edited} />
          <div className="row step-actions">
            {!item.step.isComment && <CommandButton command="record-step" icon={CircleDot} label="Re-record…" />}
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

/** Shown only for a step that asks something, or has answers already. */
function Answers({ step, index, edited }: { step: Step; index: number; edited: EditedDemo }): ReactNode {
  const { answers } = step;
  const asked = edited.turns[index + 1]?.reply.answers.length ?? 0;
  if (asked === 0 && answers.length === 0) return null;
  const goStraightOn = answers.length > 0 && answers.every(({ goesStraightOn }) => goesStraightOn);
  const hasSpare = edited.turns[index + 1] !== undefined && answers.length > asked;
  const set = (changed: readonly AnswerText[]): void =>
    edit(goStraightOn ? setFurtherLines(edited, step, changed) : [setAnswers(edited, step, changed)], {
      run: `answers ${index}`,
    });
  const retype = (typed: string): void =>
    set(typed.split('\n').map((text, at) => ({ text, goesStraightOn: answers[at]?.goesStraightOn ?? goStraightOn })));
  return (
    <>
      <TextField
        label={
          goStraightOn
            ? 'Its further lines'
            : asked === 1
              ? 'Answer to its question'
              : `Answers to its ${asked} questions`
        }
        isInvalid={hasSpare}
        hint={hasSpare ? `The response reads ${plural(asked, 'line')}. Give it an @ask for each one more.` : undefined}
        placeholder="One a line"
        rows={Math.min(Math.max(asked, answers.length), 4)}
        isCode
        value={answers.map(({ text }) => text).join('\n')}
        onChange={retype}
      />
      <Checkbox
        label="Type them straight on, with no Next of their own"
        checked={goStraightOn}
        onChange={(goesStraightOn) => set(answers.map(({ text }) => ({ text, goesStraightOn })))}
      />
    </>
  );
}
