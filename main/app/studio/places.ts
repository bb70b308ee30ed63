import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { app, shell } from 'electron';

/** Hidden, so that it is no part of the demo. */
const OWN_TRASH = '.trash';

/** The home folder stands in for one that is missing, as a redirected or OneDrive folder can be. */
export function documentsFolder(): string {
  try {
    const documents = app.getPath('documents');
    return fs.existsSync(documents) ? documents : os.homedir();
  } catch {
    return os.homedir();
  }
}

/** A stick or a network share has no trash, so there a file goes into a folder inside its demo's. */
export async function moveToTrash(file: string, demoFolder: string): Promise<void> {
  try {
    await shell.trashItem(file);
  } catch {
    const trash = path.join(demoFolder, OWN_TRASH);
    if (!fs.lstatSync(trash, { throwIfNoEntry: false })?.isDirectory()) fs.mkdirSync(trash);
    const { name, ext } = path.parse(file);
    let target = path.join(trash, name + ext);
    for (let number = 2; fs.existsSync(target); number++) target = path.join(trash, `${name}-${number}${ext}`);
    fs.renameSync(file, target);
  }
}
