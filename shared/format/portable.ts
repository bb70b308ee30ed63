import { allFileMentions, buildDemo, type Demo } from './demo';
import { splitDirective } from './directive';
import { memoryFolder } from './folder';
import { joinLines, splitLines } from './lines';
import { tokenAt } from './token';

/** A demo as plain data, for an exported page. */
export interface PortableDemo {
  readonly rulesFile: string;
  readonly files: readonly (readonly [path: string, text: string])[];
}

function wordOf(line: string): string | undefined {
  return line.startsWith('@') ? splitDirective(tokenAt('', 1, 0, line)).word.text : undefined;
}

/** Only the files that it uses, without notes, chapter titles, the comments of its rules, or where its folder is. */
export function packForAudience(demo: Demo): PortableDemo {
  const { texts, rulesFile, scriptFile, paths } = demo;
  const sources = new Map([...texts].map(([path, text]) => [path, splitLines(text)]));
  for (const { text, place } of allFileMentions(demo)) {
    const lines = sources.get(place.file);
    const start = lines?.[place.line - 1]?.slice(0, place.column - 1);
    if (lines) lines[place.line - 1] = `${start}${paths.get(text) ?? ''}`;
  }
  const publicPart = (path: string, line: string): string[] => {
    const isComment = path === rulesFile && (line.startsWith(';') || !line.includes('='));
    if (isComment || wordOf(line) === 'note') return [];
    return [path === scriptFile && wordOf(line) === 'chapter' ? '@chapter' : line];
  };
  return {
    rulesFile,
    files: [...sources].map(([path, lines]) => [path, joinLines(lines.flatMap((line) => publicPart(path, line)))]),
  };
}

export function unpack({ files, rulesFile }: PortableDemo): Demo {
  return buildDemo(memoryFolder(new Map(files)), rulesFile);
}
