import type { KeyboardEvent } from 'react';

/** A list is one stop for Tab. Within it, the arrows, Home and End select. */
export function moveWithinList(event: KeyboardEvent<HTMLElement>): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>('.item')];
  const at = items.indexOf(event.target as HTMLElement);
  const index = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: items.length - 1 }[event.key];
  if (index === undefined) return;
  event.preventDefault();
  items[index]?.focus();
  items[index]?.click();
}

export function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

/** The key that a Mac calls delete is Backspace, and its laptops have no other. */
export function isDeleteKey({ key }: KeyboardEvent<HTMLElement>): boolean {
  return key === 'Delete' || key === 'Backspace';
}
