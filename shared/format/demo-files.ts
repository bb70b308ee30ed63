import type { DemoFont } from '../terminal/fonts';
import { type Diagnostic, error, type Fix, replacement, warning } from './diagnostic';
import { fileLocator } from './file-locator';
import { directoryOf, doubledEndingHint, type Folder, joinPath, type ReadResult, withDoubledEnding } from './folder';
import { limitedSuggestions, MOST_SEARCHES } from './near-miss';
import { ProblemList } from './problem-list';
import { quote } from './quote';
import { startOf, type Token } from './token';

export interface OpenFile {
  readonly path: string;
  readonly text: string;
}

export interface OpenFont extends DemoFont {
  readonly path: string;
}

/** Reads each file once, and turns a name that leads nowhere into a diagnostic. */
export class DemoFiles {
  readonly paths = new Map<string, string>();
  readonly texts = new Map<string, string>();
  readonly diagnostics = new ProblemList();
  readonly #results = new Map<string, ReadResult>();
  readonly #suggest = limitedSuggestions();
  readonly #folder: Folder;
  readonly #locate: ReturnType<typeof fileLocator>;

  constructor(folder: Folder) {
    this.#folder = folder;
    this.#locate = fileLocator(folder);
  }

  exists(name: string): boolean {
    const result = this.#read(this.#locate(name).path);
    return name !== '' && (result.ok || !result.missing);
  }

  /** `instead` says what happens without a file that is no use empty, and that nobody would want created. */
  open(name: Token, instead?: string): OpenFile | undefined {
    const path = this.#pathOf(name);
    if (path === undefined) return undefined;
    const result = this.#read(path);
    if (!result.ok) {
      const message = [`${quote(name.text)} ${result.problem}.`, instead ?? []].flat().join(' ');
      const refusal = error(name.place, 'unreadable-file', message);
      this.diagnostics.push(result.missing ? this.#missing(name, path, instead) : refusal);
      return undefined;
    }
    if (result.warning && !this.texts.has(path))
      this.diagnostics.push(warning(startOf(path), 'encoding', result.warning));
    this.paths.set(name.text, path);
    this.texts.set(path, result.text);
    return { path, text: result.text };
  }

  openFont(name: Token): OpenFont | undefined {
    const path = this.#pathOf(name);
    if (path === undefined) return undefined;
    const result = this.#folder.readFont(path);
    if (result.ok) return { ...result.font, path };
    const instead = 'The default font is used.';
    const refusal = error(name.place, 'bad-font', `${quote(name.text)} ${result.problem}. ${instead}`);
    this.diagnostics.push(result.missing ? this.#missing(name, path, instead) : refusal);
    return undefined;
  }

  #pathOf(name: Token): string | undefined {
    if (name.text === '') {
      this.diagnostics.push(
        error(name.place, 'missing-file', 'A file name is missing here. Name a response file, even an empty one.'),
      );
      return undefined;
    }
    const { path, rivals } = this.#locate(name.text);
    if (!rivals) return path;
    const message = `${quote(name.text)} could be ${rivals.map(quote).join(' or ')}. Write it in the right letter case.`;
    this.diagnostics.push(error(name.place, 'ambiguous-file', message));
    return undefined;
  }

  #read(path: string): ReadResult {
    const result = this.#results.get(path) ?? this.#folder.read(path);
    this.#results.set(path, result);
    return result;
  }

  #missing(name: Token, path: string, instead?: string): Diagnostic {
    const directory = directoryOf(path);
    const neighbours = (): string[] => this.#folder.entries(directory).map((entry) => joinPath(directory, entry));
    const doubled = this.diagnostics.length < MOST_SEARCHES ? withDoubledEnding(path, neighbours()) : undefined;
    const { hint, fixes } = doubled
      ? { hint: doubledEndingHint(doubled), fixes: [replacement(doubled)] }
      : this.#suggest(path, neighbours);
    const absence = `The file ${quote(name.text)} does not exist.`;
    if (instead) return error(name.place, 'missing-file', `${absence} ${instead}${hint}`, ...fixes);
    const create: Fix = { kind: 'create-file', title: `Create ${quote(path)}`, file: path };
    return error(name.place, 'missing-file', absence + (hint || ' Create it, or correct the name.'), ...fixes, create);
  }
}
