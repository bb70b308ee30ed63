import type { Printed } from '../../../shared/capture/session';
import { stripEscapes } from '../../../shared/terminal/escapes';
import type { PromptLine } from '../prompts/prompt-lines';
import type { Recording } from '../read/recording';
import { type Developed, develop } from './develop';
import { type Scene, shoot } from './shoot';

/** What each prompt's command showed in the terminal's cells. The key for all before the first prompt is undefined. */
export async function outputsFromCells(
  recording: Recording,
  entries: readonly PromptLine[],
): Promise<Map<PromptLine | undefined, Developed>> {
  const scenes = new Map<Scene, PromptLine | undefined>();
  for (const [index, entry] of [undefined, ...entries].entries()) {
    const lineFeed = entry ? entry.line.lineFeed : 0;
    const following = entries[index];
    if (lineFeed !== undefined) scenes.set({ lineFeed, next: following && nextPromptOf(following) }, entry);
  }
  const hasKeys = recording.events.some(({ kind }) => kind === 'input');
  const outputs = new Map<PromptLine | undefined, Developed>();
  await shoot(recording, [...scenes.keys()], (scene, footage) =>
    outputs.set(scenes.get(scene), develop(footage, hasKeys)),
  );
  return outputs;
}

function nextPromptOf({ line: { longPrompt, lineFeed }, lead, prompt, command, upper }: PromptLine): Scene['next'] {
  if (longPrompt === undefined) return { text: lead + prompt, command, linesAbove: upper ? 1 : 0, lineFeed };
  const lines = stripEscapes(longPrompt).split('\n');
  return { text: lines.at(-1) ?? '', command, linesAbove: lines.length - 1, lineFeed };
}

/** Whether lines cannot hold what the cells showed. Where they can they are better: they keep tabs, and are shorter. */
export function needsCells(cells: readonly Printed[], lines: readonly Printed[]): boolean {
  const hasStates = lines.some((printed) => printed.kind === 'line' && printed.frames);
  return cells.some((printed, index) => {
    if (printed.kind === 'clear') return cells.slice(index + 1).some(({ kind }) => kind === 'line');
    if (printed.kind !== 'frame') return printed.kind === 'wait';
    return (
      printed.isFullScreen ||
      printed.rows.length > 1 ||
      (!hasStates && isDrawnOver(printed.rows[0] ?? '', cells, index))
    );
  });
}

/** A row that only grows into its line, as a question or a slow line does, was never drawn over. */
function isDrawnOver(row: string, cells: readonly Printed[], index: number): boolean {
  const next = cells.slice(index + 1, index + 3).find(({ kind }) => kind !== 'pause');
  const later = next?.kind === 'line' ? next.text : next?.kind === 'frame' ? next.rows[0] : undefined;
  return later !== undefined && !stripEscapes(later).startsWith(stripEscapes(row));
}
