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
}

function wordOf(line: string): string | undefined {
  return line.startsWith('@') ? splitDirective(tokenAt('', 1, 0, line)).word.text : undefined;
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
    const isComment = path === rulesFile && (line.startsWith(';') || !line.includes('='));
    if (isComment || wordOf(line) === 'note') return [];
    return [path === scriptFile && wordOf(line) === 'chapter' ? '@chapter' : line];
  };
  return {
    rulesFile,
    theme: demo.settings.theme,
    files: [...sources].map(([path, lines]) => [path, joinLines(lines.flatMap((line) => publicPart(path, line)))]),
  };
}

export function unpack({ files, rulesFile, theme }: PortableDemo): Demo {
  const demo = buildDemo(memoryFolder(new Map(files)), rulesFile);
  return { ...demo, settings: { ...demo.settings, theme } };
}
