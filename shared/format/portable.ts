import type { Theme } from '../terminal/themes';
import { allFileMentions, buildDemo, type Demo, schemeMention } from './demo';
import { splitDirective } from './directive';
import { memoryFolder } from './folder';
import { joinLines, splitLines } from './lines';
import { tokenAt } from './token';

/** A demo as plain data, for an exported page. */
export interface PortableDemo {
  readonly rulesFile: string;
  readonly files: readonly (readonly [path: string, text: string])[];
  /** Stands in for a colour scheme's file, which may be all of the speaker's terminal settings. */
  readonly theme: Theme;
  readonly checksums: readonly (readonly [value: string, checksum: number])[];
}

function wordOf(line: string): string | undefined {
  return line.startsWith('@') ? splitDirective(tokenAt('', 1, 0, line)).word.text : undefined;
}

/** Notes and the comments of the rules, which are for the speaker alone. */
export function isPrivateLine({ rulesFile }: Demo, path: string, line: string): boolean {
  return wordOf(line) === 'note' || (path === rulesFile && (line.startsWith(';') || !line.includes('=')));
}

/** One byte: it tells a password from nearly every slip, and fits far too many texts to give the password away. */
export function checksumOf(text: string): number {
  return [...text].reduce((sum, character) => (31 * sum + (character.codePointAt(0) ?? 0)) % 251, 0);
}

/** Only the files that it uses, without notes, chapter titles, the comments of its rules, or where its folder is. */
export function packForAudience(demo: Demo): PortableDemo {
  const { texts, rulesFile, scriptFile, paths } = demo;
  const isPlayed = (path: string): boolean => path === rulesFile || path === scriptFile || demo.responses.has(path);
  const sources = new Map([...texts].flatMap(([path, text]) => (isPlayed(path) ? [[path, splitLines(text)]] : [])));
  for (const { text, place } of allFileMentions(demo)) {
    const lines = sources.get(place.file);
    const start = lines?.[place.line - 1]?.slice(0, place.column - 1);
    if (lines) lines[place.line - 1] = `${start}${paths.get(text) ?? ''}`;
  }
  for (const name of [schemeMention(demo), demo.written.get('font')])
    if (name) sources.get(rulesFile)?.splice(name.place.line - 1, 1, '');
  const publicPart = (path: string, line: string): string[] => {
    if (isPrivateLine(demo, path, line)) return [];
    return [path === scriptFile && wordOf(line) === 'chapter' ? '@chapter' : line];
  };
  return {
    rulesFile,
    theme: demo.settings.theme,
    checksums: [...(demo.checksums ?? [])],
    files: [...sources].map(([path, lines]) => [path, joinLines(lines.flatMap((line) => publicPart(path, line)))]),
  };
}

export function unpack({ files, rulesFile, theme, checksums }: PortableDemo): Demo {
  const demo = buildDemo(memoryFolder(new Map(files)), rulesFile);
  return { ...demo, settings: { ...demo.settings, theme }, checksums: new Map(checksums) };
}
