import { closestCenter, DndContext, type DragEndEvent, PointerSensor, useSensor, useSensors } from '@dnd-kit/core';
import { SortableContext, useSortable, verticalListSortingStrategy } from '@dnd-kit/sortable';
import { CSS } from '@dnd-kit/utilities';
import { BookmarkPlus, Highlighter, Hourglass, Plus, StickyNote } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactElement, useMemo } from 'react';
import { addChapter, scriptItemsOf } from '../../../shared/edit/script';
import { knownCommands } from '../../../shared/engine/match';
import { durationOf } from '../../../shared/engine/output';
import type { Reply } from '../../../shared/engine/reply';
import type { Step } from '../../../shared/format/script';
import { plural } from '../../../shared/plural';
import { Button } from '../../ui/button';
import { describeHolds, minutesAndSeconds } from '../../ui/format';
import { bringIntoView, isDeleteKey, moveWithinList } from '../../ui/list-keys';
import { CommandText } from '../command-text';
import { ask } from '../dialogs/ask';
import { listedCommand } from '../listed-command';
import { edit, selectItem } from '../state/editing';
import { addScriptStep, moveScriptItem, removeScriptItem } from '../state/script-editing';
import { type EditedDemo, editedDemo, useStudio } from '../state/store';

/** So that a click is not a drag. */
const DRAG_START = { activationConstraint: { distance: 5 } };
const MOST_FURTHER_LINES = 3;

function askForStep(): void {
  const { demo } = editedDemo();
  const after = Math.min(useStudio.getState().selection.item ?? Infinity, scriptItemsOf(demo.script).length - 1);
  ask({
    title: 'Add a step',
    label: 'Command',
    confirm: 'Add',
    suggestions: knownCommands(demo),
    hint: 'Pick a command, or start with $$ for a comment that the audience sees.',
    answered(command) {
      addScriptStep(command, after);
      selectItem(after + 1);
    },
  });
}

function askForChapter(): void {
  const items = scriptItemsOf(editedDemo().demo.script);
  const at = Math.min(useStudio.getState().selection.item ?? Infinity, items.length);
  const item = items[at];
  ask({
    title: 'Start a chapter',
    label: 'Title',
    confirm: 'Add',
    isCode: false,
    hint: item
      ? `It starts before ${item.kind === 'step' ? `step ${item.index + 1}` : 'the selected chapter'}.`
      : 'It starts at the end of the script. To start it at a step, select that step first.',
    answered(title) {
      edit([addChapter(editedDemo(), title, at - 1)]);
      selectItem(at);
    },
  });
}

/** When each step has ended, if nobody stops to talk. */
function endTimes({ demo: { settings }, turns }: EditedDemo): number[] {
  let ms = 0;
  return turns.slice(1).map(({ step, reply }) => {
    const typed = reply.answers.reduce((sum, { text }) => sum + text.length, step?.command.length ?? 0);
    ms += (typed * 1000) / settings.typing + durationOf(reply.output, settings['line-delay']);
    return ms;
  });
}

/** A step with no reply comes after an `@exit`, or after more than the studio plays ahead. */
function troubleOf({ turns }: EditedDemo, reply: Reply | undefined): string | undefined {
  if (reply) return reply.understood ? undefined : 'no answer';
  return turns.at(-1)?.reply.exited ? 'after the end' : undefined;
}

/** Two loops may begin alike, so the list shows how each goes on. */
function furtherLinesOf({ answers }: Step, reply: Reply): string {
  const lines = reply.answers.flatMap(({ text, isHidden }, index) =>
    answers[index]?.goesStraightOn && !isHidden && text.trim() !== '' ? text : [],
  );
  return (lines.length > MOST_FURTHER_LINES ? [...lines.slice(0, MOST_FURTHER_LINES - 1), '…'] : lines).join('\n');
}

export const ScriptList = memo(function ScriptList({ edited }: { edited: EditedDemo }): ReactElement {
  const selected = useStudio((state) => state.selection.item);
  const items = scriptItemsOf(edited.demo.script);
  const times = endTimes(edited);
  const ids = useMemo(() => Array.from({ length: items.length }, (_, index) => index + 1), [items.length]);
  const sensors = useSensors(useSensor(PointerSensor, DRAG_START));

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const list = event.currentTarget;
    const by = event.altKey ? { ArrowUp: -1, ArrowDown: 1 }[event.key] : undefined;
    if (selected === undefined || (by === undefined && !isDeleteKey(event))) {
      moveWithinList(event);
      return;
    }
    event.preventDefault();
    if (by === undefined) removeScriptItem(selected);
    else moveScriptItem(selected, selected + by);
    list.querySelectorAll<HTMLElement>('.item')[useStudio.getState().selection.item ?? 0]?.focus();
  };

  return (
    <section className="area" aria-label="Script" data-area=".item[tabindex='0']">
      <header className="row">
        <h2 className="caption">Script</h2>
        <span className="quiet cut grow" title="Typing and output alone, without your talking">
          runs {minutesAndSeconds(times.at(-1) ?? 0)}
        </span>
        <Button variant="icon" icon={BookmarkPlus} label="Start a chapter" onClick={askForChapter} />
        <Button variant="plain" icon={Plus} label="Step" aria-label="Add a step" onClick={askForStep} />
      </header>
      <DndContext sensors={sensors} collisionDetection={closestCenter} onDragEnd={dropped}>
        <SortableContext items={ids} strategy={verticalListSortingStrategy}>
          <ol className="scroll list" onKeyDown={onKeyDown}>
            {items.map((item, index) => {
              const state = { index, isSelected: index === selected, isTabStop: index === (selected ?? 0) };
              if (item.kind === 'chapter') return <Row key={ids[index]} {...state} text={item.chapter.text} />;
              const reply = edited.turns[item.index + 1]?.reply;
              return (
                <Row
                  key={ids[index]}
                  {...state}
                  text={listedCommand(item.step.command)}
                  number={item.index + 1}
                  time={reply?.understood ? minutesAndSeconds(times[item.index] ?? 0) : undefined}
                  trouble={troubleOf(edited, reply)}
                  holds={reply && describeHolds(reply, item.step)}
                  furtherLines={reply && furtherLinesOf(item.step, reply)}
                  marks={item.step.marks.length}
                  hasNotes={item.step.notes.length > 0}
                />
              );
            })}
            {items.length === 0 && <li className="empty">No steps yet. A script lets a clicker type for you.</li>}
          </ol>
        </SortableContext>
      </DndContext>
    </section>
  );
});

function dropped({ active, over }: DragEndEvent): void {
  if (over) moveScriptItem(Number(active.id) - 1, Number(over.id) - 1);
}

interface RowProps {
  readonly index: number;
  readonly text: string;
  /** The rest of a loop, a function or a heredoc. */
  readonly furtherLines?: string;
  /** Absent for a chapter. */
  readonly number?: number;
  /** Absent for a step that gets no answer, or was not played. */
  readonly time?: string;
  readonly trouble?: string;
  /** Such as `asks 2 questions`. */
  readonly holds?: string;
  readonly marks?: number;
  readonly hasNotes?: boolean;
  readonly isSelected: boolean;
  readonly isTabStop: boolean;
}

const Row = memo(function Row({
  index,
  text,
  furtherLines,
  number,
  time,
  trouble,
  holds,
  marks = 0,
  hasNotes,
  isSelected,
  isTabStop,
}: RowProps): ReactElement {
  // Rows are known by their place, so after a drop there is nothing to animate.
  const { setNodeRef, listeners, transform } = useSortable({ id: index + 1, transition: null });
  return (
    <li
      ref={setNodeRef}
      style={{ transform: CSS.Translate.toString(transform && { ...transform, x: 0 }) }}
      {...listeners}
    >
      <button
        type="button"
        className="item"
        ref={isSelected ? bringIntoView : undefined}
        aria-current={isSelected}
        tabIndex={isTabStop ? 0 : -1}
        title="Drag it, or press Alt+Up and Alt+Down"
        onClick={() => selectItem(index)}
      >
        {number === undefined ? (
          <b className="cut">{text || 'Untitled chapter'}</b>
        ) : (
          <>
            <span className="number quiet">{number}</span>
            <span className="grow">
              <span className="row facts">
                {holds && (
                  <span title={holds}>
                    <Hourglass size={13} className="quiet" aria-label={holds} />
                  </span>
                )}
                {marks > 0 && <Highlighter size={13} className="quiet" aria-label={plural(marks, 'spotlight')} />}
                {hasNotes && <StickyNote size={13} className="quiet" aria-label="has notes" />}
                <span className={trouble ? 'time error' : 'time quiet'}>{trouble ?? time}</span>
              </span>
              <CommandText text={text} />
              {furtherLines && <span className="further-lines code quiet cut">{furtherLines}</span>}
            </span>
          </>
        )}
      </button>
    </li>
  );
});
