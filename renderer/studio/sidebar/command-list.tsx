import { Copy, Pencil, Plus, Trash2 } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactElement, useState } from 'react';
import { deleteCommand, duplicateCommand, renameCommand } from '../../../shared/edit/commands';
import { fileMentions } from '../../../shared/edit/symbols';
import { type Demo, schemeMention } from '../../../shared/format/demo';
import { quote } from '../../../shared/format/quote';
import type { Rule } from '../../../shared/format/rules';
import { Button } from '../../ui/button';
import { bringIntoView, isDeleteKey, moveWithinList } from '../../ui/list-keys';
import { CommandButton } from '../command-button';
import { CommandText } from '../command-text';
import { ask } from '../dialogs/ask';
import { listedCommand } from '../listed-command';
import { announceEdit, edit } from '../state/editing';
import { type EditedDemo, editedDemo, select, useStudio } from '../state/store';

function rename(rule: Rule): void {
  const answered = (command: string): void => edit(renameCommand(editedDemo(), rule, command));
  ask({
    title: 'Rename the command',
    label: 'Command',
    confirm: 'Rename',
    initial: rule.command.text,
    hint: 'Its steps in the script change too.',
    answered,
  });
}

function duplicate(rule: Rule): void {
  const answered = (command: string): void => {
    const { changes, file } = duplicateCommand(editedDemo(), rule, command);
    edit(changes, { selection: { file } });
  };
  ask({
    title: 'Duplicate the command',
    label: 'New command',
    confirm: 'Duplicate',
    initial: `${rule.command.text} 2`,
    answered,
  });
}

function remove(rule: Rule | undefined, file: string): void {
  edit(rule ? deleteCommand(editedDemo(), rule) : [{ kind: 'delete', path: file }]);
  announceEdit(rule ? `Deleted ${quote(rule.command.text)} and its steps.` : `Deleted ${file}.`);
}

function purposeOf(demo: Demo, file: string): string {
  if (file === demo.scriptFile) return 'Script as text';
  if (file === demo.paths.get(schemeMention(demo)?.text ?? '')) return 'Colour scheme';
  const isFor = (setting: 'startup' | 'unknown'): boolean =>
    demo.paths.get(demo.written.get(setting)?.text ?? '') === file;
  if (isFor('startup')) return 'At start-up';
  if (isFor('unknown')) return 'Any other command';
  return demo.responses.has(file) ? 'Included' : 'Unused';
}

export function CommandList({ edited: { demo, files, disk } }: { edited: EditedDemo }): ReactElement {
  const { file, place } = useStudio((state) => state.selection);
  // Several commands can share a file, so the file alone does not say which was picked.
  const [pickedLine, setPickedLine] = useState(0);
  const pathOf = (rule: Rule): string | undefined => demo.paths.get(rule.file.text);
  const candidates = demo.rules.filter(
    (rule) => (pathOf(rule) ?? (place?.line === rule.file.place.line && demo.rulesFile)) === file,
  );
  const rule = candidates.find(({ command }) => command.place.line === pickedLine) ?? candidates[0];
  const ruled = new Set(demo.rules.map(pathOf));
  const others = [...files.keys()].filter((path) => !ruled.has(path) && path !== demo.rulesFile).sort();
  const canRemove = rule !== undefined || (file !== demo.rulesFile && fileMentions(demo, file).length === 0);
  const isEdited = (path: string | undefined): boolean =>
    path !== undefined && files.get(path) !== disk.get(path)?.text;

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    if (event.key === 'F2' && rule) rename(rule);
    else if (isDeleteKey(event) && canRemove) remove(rule, file);
    else moveWithinList(event);
  };
  return (
    <section className="area commands" aria-label="Commands" data-area="[aria-current=true]">
      <header className="row">
        <h2 className="caption grow">Commands</h2>
        <Button
          variant="icon"
          icon={Pencil}
          label="Rename the command"
          disabled={!rule}
          onClick={() => rule && rename(rule)}
        />
        <Button
          variant="icon"
          icon={Copy}
          label="Duplicate the command"
          disabled={!rule}
          onClick={() => rule && duplicate(rule)}
        />
        <Button variant="icon" icon={Trash2} label="Delete" disabled={!canRemove} onClick={() => remove(rule, file)} />
        <CommandButton command="add-command" variant="plain" icon={Plus} label="Add" aria-label="Add a command" />
      </header>
      <ul className="scroll list" onKeyDown={onKeyDown}>
        <Row
          label="Settings and rules"
          path={demo.rulesFile}
          isSelected={!rule && file === demo.rulesFile}
          isEdited={isEdited(demo.rulesFile)}
        />
        {demo.rules.map((each) => (
          <Row
            key={each.command.place.line}
            label={listedCommand(each.command.text)}
            path={pathOf(each)}
            line={each.command.place.line}
            onPick={setPickedLine}
            isSelected={each === rule}
            isEdited={isEdited(pathOf(each))}
          />
        ))}
        {demo.rules.length === 0 && <li className="empty">No commands yet. Add one: type it, and paste its output.</li>}
        {others.map((path) => (
          <Row
            key={path}
            label={purposeOf(demo, path)}
            path={path}
            isSelected={path === file}
            isEdited={isEdited(path)}
          />
        ))}
      </ul>
    </section>
  );
}

interface RowProps {
  readonly label: string;
  /** Absent if a rule's file is missing. */
  readonly path: string | undefined;
  /** The line of the rules file that holds the command's rule. */
  readonly line?: number;
  onPick?(line: number): void;
  readonly isSelected: boolean;
  readonly isEdited: boolean;
}

const Row = memo(function Row({ label, path, line, onPick, isSelected, isEdited }: RowProps): ReactElement {
  const pick = (): void => {
    const { rulesFile } = editedDemo().demo;
    onPick?.(line ?? 0);
    select(
      path === undefined
        ? { file: rulesFile, place: { file: rulesFile, line: line ?? 1, column: 1, length: 0 } }
        : { file: path },
    );
  };
  return (
    <li ref={isSelected ? bringIntoView : undefined}>
      <button
        type="button"
        className="item"
        aria-current={isSelected}
        tabIndex={isSelected ? 0 : -1}
        title={path}
        onClick={pick}
      >
        {line === undefined ? <span className="cut">{label}</span> : <CommandText text={label} />}
        <span className={`detail ${path === undefined ? 'error' : 'quiet'}`}>
          <span className="cut">{path ?? 'no file'}</span>
        </span>
        {isEdited && <span className="dot" role="img" aria-label="unsaved" />}
      </button>
    </li>
  );
});
