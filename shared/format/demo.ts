import type { Theme } from '../terminal/themes';
import { readColourScheme } from './colour-scheme';
import { DemoFiles, type OpenFile, type OpenFont } from './demo-files';
import { type Diagnostic, error, warning } from './diagnostic';
import { doubledEndingHint, type Folder, memoryFolder, withDoubledEnding } from './folder';
import { LIMITS } from './limits';
import { countDirectives } from './lines';
import type { MaskChoices } from './mask-choices';
import { parseResponse, type ResponseFile, refusedResponse } from './response';
import { type Alias, parseRules, type Rewrite, type Rule, type RulesFile } from './rules';
import { parseScript, type Script } from './script';
import { namesSchemeFile, type Settings } from './settings';
import { startOf, type Token, tokenAt, trim } from './token';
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
  readonly maskChoices: MaskChoices;
  /** Its own font, if it names one that can be used. */
  readonly font: OpenFont | undefined;
  /** By path. */
  readonly responses: ReadonlyMap<string, ResponseFile>;
  /** From a file name as written to its path, for the files that could be read. */
  readonly paths: ReadonlyMap<string, string>;
  readonly scriptFile: string | undefined;
  readonly script: Script;
  /** The text of every file that the demo uses, by path. */
  readonly texts: ReadonlyMap<string, string>;
  /** In an export, a test of a hidden answer has dots for its value. This gives the checksum of the text that they replace. */
  readonly checksums?: ReadonlyMap<string, number>;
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

/** Where `@theme` names a file, if it does. */
export function schemeMention({ written }: Pick<Demo, 'written'>): Token | undefined {
  const theme = written.get('theme');
  return theme && namesSchemeFile(theme.text) ? trim(theme) : undefined;
}

/** Every place at which the demo names a text file. */
export function allFileMentions(demo: Demo): Token[] {
  return [
    ...demo.rules.map((rule) => rule.file),
    ...[...FILE_SETTINGS.map((name) => demo.written.get(name)), schemeMention(demo)].flatMap((name) => name ?? []),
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
  const remarks = new Map(demo.font && [[demo.font.path, { font: demo.font }]]);
  return buildDemo(memoryFolder(files, { remarks, location: demo.location }), demo.rulesFile, demo);
}

/** Never fails: what is wrong becomes a diagnostic. Responses unchanged since `previous` are not parsed again. */
export function buildDemo(folder: Folder, rulesFile: string, previous?: Demo): Demo {
  const files = new DemoFiles(folder);
  const rulesText = files.open(tokenAt(rulesFile, 1, 0, rulesFile))?.text ?? '';
  const { rules, rewrites, aliases, written, settings, maskChoices, problems } = parseRules(rulesFile, rulesText);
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
  const misnamed =
    scriptSource || written.has('script') ? undefined : withDoubledEnding(SCRIPT_FILE, folder.entries(''));
  if (misnamed && !responses.has(misnamed)) {
    const message = `The demo has no ${SCRIPT_FILE}, so Next does nothing.${doubledEndingHint(misnamed)}`;
    files.diagnostics.push(warning(startOf(misnamed), 'unused-file', message));
  }
  const script = parseScript(scriptSource?.path ?? SCRIPT_FILE, scriptSource?.text ?? '');
  const theme = openScheme(files, schemeMention({ written })) ?? settings.theme;
  const fontName = written.get('font');
  const font = fontName && files.openFont(fontName);

  return {
    location: folder.location,
    rulesFile,
    rules: usableRules,
    rewrites,
    aliases,
    written,
    settings: { ...settings, theme },
    maskChoices,
    font,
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

function openScheme(files: DemoFiles, name: Token | undefined): Theme | undefined {
  const file = name && files.open(name, 'The default theme is used.');
  const reading = file && readColourScheme(file.path, file.text);
  if (!reading || 'theme' in reading) return reading?.theme;
  files.diagnostics.push(reading.problem);
  return undefined;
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
