import { keepingAnswers } from '../../../shared/edit/renumber';
import { addStep, moveItem, removeItem, scriptItemsOf, stepsBefore } from '../../../shared/edit/script';
import { edit, selectItem } from './editing';
import { editedDemo } from './store';

export function addScriptStep(command: string, after: number): void {
  const edited = editedDemo();
  const at = stepsBefore(edited, after + 1);
  edit(keepingAnswers(edited, addStep(edited, command, after), (steps) => steps.splice(at, 0, undefined)));
}

export function moveScriptItem(from: number, to: number): void {
  const edited = editedDemo();
  const items = scriptItemsOf(edited.demo.script);
  if (to === from || !items[to]) return;
  const order = items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
  const reordered = order.flatMap((item) => (item.kind === 'step' ? [item.index] : []));
  edit(keepingAnswers(edited, moveItem(edited, from, to), (steps) => steps.splice(0, steps.length, ...reordered)));
  selectItem(to);
}

export function removeScriptItem(index: number): void {
  const edited = editedDemo();
  const items = scriptItemsOf(edited.demo.script);
  const item = items[index];
  if (!item) return;
  edit(
    keepingAnswers(edited, removeItem(edited, item), (steps) => item.kind === 'step' && steps.splice(item.index, 1)),
  );
  selectItem(Math.min(index, items.length - 2));
}
