import fs from 'node:fs';
import path from 'node:path';
import type { KnownDemo } from '../../../shared/authoring/studio-view';
import { stemOf } from '../../../shared/edit/file-names';
import { RULES_FILE } from '../../../shared/format/demo';
import { createDemoFolder } from '../../files/create';
import { installed } from '../../installation';
import { documentsFolder } from './places';
import { hasDraft, type Preferences } from './saved';

const MOST_RECENT = 8;

function known(rulesPath: string): KnownDemo {
  return { name: path.basename(path.dirname(rulesPath)), path: rulesPath, hasUnsavedText: hasDraft(rulesPath) };
}

/** The demos that the studio knows of, and the place where it makes new ones. */
export class Library {
  readonly #preferences: Preferences;

  constructor(preferences: Preferences) {
    this.#preferences = preferences;
  }

  get bundled(): KnownDemo[] {
    return fs.readdirSync(installed('demos')).map((name) => known(installed('demos', name, RULES_FILE)));
  }

  get recent(): KnownDemo[] {
    return this.#preferences.values.recent.filter((file) => fs.existsSync(file) || hasDraft(file)).map(known);
  }

  get home(): string {
    return this.#preferences.values.home ?? path.join(documentsFolder(), 'Standin');
  }

  isBundled(rulesPath: string): boolean {
    return this.bundled.some((demo) => demo.path === rulesPath);
  }

  opened(rulesPath: string): void {
    const { recent } = this.#preferences.values;
    // This list is the only way back to a draft whose folder is gone.
    const withThis = [...new Set([rulesPath, ...recent])].filter(
      (file, index) => index < MOST_RECENT || hasDraft(file),
    );
    void this.#preferences.update({ last: rulesPath, recent: this.isBundled(rulesPath) ? recent : withThis });
  }

  /** Gives the new folder, named after `title`. */
  create(title: string, files: ReadonlyMap<string, string | Buffer>): string {
    const first = path.join(this.home, stemOf(title, 'demo'));
    let folder = first;
    for (let number = 2; fs.existsSync(folder); number++) folder = `${first}-${number}`;
    createDemoFolder(folder, files);
    return folder;
  }
}
