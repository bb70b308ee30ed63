import { type Diagnostic, error, type Fix, warning } from './diagnostic';
import { directoryOf, type Folder, fileLocator, joinPath, memoryFolder, type ReadResult } from './folder';
import { LIMITS } from './limits';
import { countDirectives } from './lines';
import { limitedSuggestions } from './near-miss';
import { ProblemList } from './problem-list';
import { quote } from './quote';
import { parseResponse, type ResponseFile, refusedResponse } from './response';
import type { Alias } from './rules';
import { parseRules, type Rewrite, type Rule, type RulesFile } from './rules';
import { parseScript, type Script } from './script';
import type { Settings } from './settings';
import type { Token } from './token';
import { startOf, tokenAt } from './token';
import { FILE_SETTINGS } from './vocabulary';

export const RULES_FILE = 'rules.txt';
export const SCRIPT_FILE = 'script.txt';

const TOO_MANY_DIRECTIVES = 'This file takes the demo past 4 million directives, so it is refused. Shorten it.';

/** A whole demo, in memory. */
export interface Demo {
  /** The absolute path of its folder, if it has one. */
  readonly location: string | undefined;
  readonly rulesFile: string;
  readonly rules: readonly Rule[];
  readonly rewrites: readonly Rewrite[];
  readonly aliases: ReadonlyMap<string, Alias>;
  readonly written: RulesFile['written'];
  readonly settings: Settings;
  /** By path. */
  readonly responses: ReadonlyMap<string, ResponseFile>;
  /** From a file name as written to its path, for the files that could be read. */
  readonly paths: ReadonlyMap<string, string>;
  readonly scriptFile: string | undefined;
  readonly script: Script;
  /** The text of every file that the demo uses, by path. */
  readonly texts: ReadonlyMap<string, string>;
  /** What loading found. The checker adds what takes a view of the whole. */
  readonly diagnostics: readonly Diagnostic[];
}

export function responseNamed(demo: Demo, name: Token | undefined): ResponseFile | undefined {
  const path = name && demo.paths.get(name.text);
  return path === undefined ? undefined : demo.responses.get(path);
}

export function includesOf(response: ResponseFile): Token[] {
  return response.statements.flatMap((statement) => (statement.kind === 'include' ? [statement.file] : []));
}

/** Every place at which the demo names a file. */
export function allFileMentions(demo: Demo): Token[] {
  return [
    ...demo.rules.map((rule) => rule.file),
    ...FILE_SETTINGS.flatMap((name) => demo.written.get(name) ?? []),
    ...[...demo.responses.values()].flatMap(includesOf),
  ];
}

/** A response, and all that it includes, however indirectly. */
export function withIncludes(demo: Demo, response: ResponseFile): ResponseFile[] {
  const family = new Set([response]);
  for (const member of family) for (const name of includesOf(member)) family.add(responseNamed(demo, name) ?? member);
  return [...family];
}

/** The same demo with other text in its files. */
export function rebuildDemo(demo: Demo, files: ReadonlyMap<string, string>): Demo {
  return buildDemo(memoryFolder(files, { location: demo.location }), demo.rulesFile, demo);
}

/** Never fails: what is wrong becomes a diagnostic. Responses unchanged since `previous` are not parsed again. */
export function buildDemo(folder: Folder, rulesFile: string, previous?: Demo): Demo {
  const files = new DemoFiles(folder);
  const rulesText = files.open(tokenAt(rulesFile, 1, 0, rulesFile))?.text ?? '';
  const { rules, rewrites, aliases, written, settings, problems } = parseRules(rulesFile, rulesText);
  const usableRules = rules.filter((rule) => rule.kind !== 'stray' || files.exists(rule.file.text));

  const responses = new Map<string, ResponseFile>();
  const wanted = [written.get('startup'), written.get('unknown'), ...usableRules.map((rule) => rule.file)];
  let directivesLeft: number = LIMITS.demoDirectives;
  for (const name of wanted) {
    const file = name && files.open(name);
    if (!file || responses.has(file.path)) continue;
    const unchanged = previous?.texts.get(file.path) === file.text ? previous.responses.get(file.path) : undefined;
    const directives = countDirectives(file.text);
    const fits = directives <= directivesLeft;
    if (fits) directivesLeft -= directives;
    const response = fits
      ? unchanged?.statements.length
        ? unchanged
        : parseResponse(file.path, file.text)
      : refusedResponse(error(startOf(file.path), 'limit', TOO_MANY_DIRECTIVES));
    responses.set(file.path, response);
    for (const include of includesOf(response)) wanted.push(include);
  }

  const defaultScript = files.exists(SCRIPT_FILE) ? tokenAt(rulesFile, 1, 0, SCRIPT_FILE) : undefined;
  const scriptSource = openScript(files, written.get('script'), defaultScript, responses);
  const script = parseScript(scriptSource?.path ?? SCRIPT_FILE, scriptSource?.text ?? '');

  return {
    location: folder.location,
    rulesFile,
    rules: usableRules,
    rewrites,
    aliases,
    written,
    settings,
    responses,
    paths: files.paths,
    scriptFile: scriptSource?.path,
    script,
    texts: files.texts,
    diagnostics: [
      ...problems.all,
      ...files.diagnostics.all,
      ...[...responses.values()].flatMap((response) => response.diagnostics),
      ...script.diagnostics,
    ],
  };
}

interface OpenFile {
  readonly path: string;
  readonly text: string;
}

function openScript(
  files: DemoFiles,
  named: Token | undefined,
  fallback: Token | undefined,
  responses: ReadonlyMap<string, ResponseFile>,
): OpenFile | undefined {
  if (named) return files.open(named);
  const file = fallback && files.open(fallback);
  // A demo for the original may well have a response that happens to be called script.txt.
  return file && responses.has(file.path) ? undefined : file;
}

/** Reads each file once, and turns a name that leads nowhere into a diagnostic. */
class DemoFiles {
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

  open(name: Token): OpenFile | undefined {
    const { path, rivals } = this.#locate(name.text);
    if (name.text === '') {
      this.diagnostics.push(
        error(name.place, 'missing-file', 'A file name is missing here. Name a response file, even an empty one.'),
      );
      return undefined;
    }
    if (rivals) {
      const message = `${quote(name.text)} could be ${rivals.map(quote).join(' or ')}. Write it in the right letter case.`;
      this.diagnostics.push(error(name.place, 'ambiguous-file', message));
      return undefined;
    }
    const result = this.#read(path);
    if (!result.ok) {
      const refusal = error(name.place, 'unreadable-file', `${quote(name.text)} ${result.problem}.`);
      this.diagnostics.push(result.missing ? this.#missing(name, path) : refusal);
      return undefined;
    }
    if (result.warning && !this.texts.has(path))
      this.diagnostics.push(warning(startOf(path), 'encoding', result.warning));
    this.paths.set(name.text, path);
    this.texts.set(path, result.text);
    return { path, text: result.text };
  }

  #read(path: string): ReadResult {
    const result = this.#results.get(path) ?? this.#folder.read(path);
    this.#results.set(path, result);
    return result;
  }

  #missing(name: Token, path: string): Diagnostic {
    const directory = directoryOf(path);
    const neighbours = (): string[] => this.#folder.entries(directory).map((entry) => joinPath(directory, entry));
    const { hint, fixes } = this.#suggest(path, neighbours);
    const create: Fix = { kind: 'create-file', title: `Create ${quote(path)}`, file: path };
    const message = `The file ${quote(name.text)} does not exist.${hint || ' Create it, or correct the name.'}`;
    return error(name.place, 'missing-file', message, ...fixes, create);
  }
}
