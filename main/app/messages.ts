import fs from 'node:fs';
import { app, dialog } from 'electron';
import { isClaimed, untilReleased } from './claim';
import { DESKTOP } from './desktops/this-desktop';

// A message goes to standard error. Someone who double-clicked has none, and gets a box instead, but never during a show.

/** A script that drops all output looks like a double click, and must not hang. */
const LONGEST_BOX_MS = 120_000;
const MOST_LINES = 20;

const told = new Set<string>();
let unread: string[] = [];
let boxes: Promise<unknown> = Promise.resolve();
let isShowOn = false;

/** Whether a person or a program is at the other end of a standard stream. */
function isRead(descriptor: 1 | 2): boolean {
  try {
    const stream = fs.fstatSync(descriptor);
    const isTerminal = (descriptor === 1 ? process.stdout : process.stderr).isTTY;
    return (
      isTerminal || ((stream.isFile() || stream.isFIFO() || stream.isSocket()) && !DESKTOP.isSystemLog(descriptor))
    );
  } catch {
    // A windowed program on Windows has no standard streams.
    return false;
  }
}

export function wasDoubleClicked(): boolean {
  return app.isPackaged && !isRead(1) && !isRead(2);
}

/** Says `text` where it will be read. It answers once it has been, unless a show is on. */
export function tell(text: string): Promise<unknown> {
  if (text === '') return boxes;
  process.stderr.write(text.endsWith('\n') ? text : `${text}\n`);
  if (wasDoubleClicked() && !told.has(text)) unread.push(text.replace(/^standin: /, '').trim());
  if (wasDoubleClicked()) told.add(text);
  return isShowOn ? boxes : showUnread();
}

/** For the cause of the app's end, which standard error has had already. Its own show is over, if it ever began. */
export function tellLast(text: string): Promise<unknown> {
  const wasShowOn = isShowOn;
  [unread, isShowOn] = [[text, ...unread], false];
  return showUnread(wasShowOn);
}

/** Keeps messages back for as long as `show` takes. */
export async function withoutBoxes<Value>(show: () => Promise<Value>): Promise<Value> {
  isShowOn = true;
  try {
    return await show();
  } finally {
    isShowOn = false;
    await showUnread();
  }
}

/** It waits for the end of another process's show, unless the claim on the audience is this one's own. */
function showUnread(holdsAudience = false): Promise<unknown> {
  boxes = boxes.then(async () => {
    if (unread.length === 0) return;
    await app.whenReady();
    if (!holdsAudience && (await isClaimed('audience'))) await untilReleased('audience');
    if (isShowOn) return;
    const [message = '', ...rest] = unread.join('\n').split('\n');
    unread = [];
    const detail = [...rest.slice(0, MOST_LINES), ...(rest.length > MOST_LINES ? ['…'] : [])].join('\n');
    await dialog.showMessageBox({
      type: 'warning',
      title: 'Standin',
      message,
      detail,
      signal: AbortSignal.timeout(LONGEST_BOX_MS),
    });
  });
  return boxes;
}
