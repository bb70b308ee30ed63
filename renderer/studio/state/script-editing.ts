import { moveItem, removeItem, scriptItemsOf } from '../../../shared/edit/script';
import { edit, selectItem } from './editing';
import { editedDemo } from './store';

export function moveScriptItem(from: number, to: number): void {
  const edited = editedDemo();
  if (to === from || !scriptItemsOf(edited.demo.script)[to]) return;
  edit([moveItem(edited, from, to)]);
  selectItem(to);
}

export function removeScriptItem(index: number): void {
  const edited = editedDemo();
  const items = scriptItemsOf(edited.demo.script);
  const item = items[index];
  if (!item) return;
  edit([removeItem(edited, item)]);
  selectItem(Math.min(index, items.length - 2));
}
