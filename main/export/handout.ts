import { playScript, textOfTurn } from '../../shared/engine/play-script';
import type { Demo } from '../../shared/format/demo';
import { DEFAULT_GRID } from '../../shared/show/look';
import { plainText } from './text';

/** The script in Markdown, with its chapters as headings. */
export async function handoutOf(demo: Demo, title: string): Promise<string> {
  const blocks = [`# ${title}`];
  for (const [index, turn] of [...playScript(demo)].entries()) {
    for (const { text, firstStep } of demo.script.chapters) if (firstStep === index - 1) blocks.push(`## ${text}`);
    const text = await plainText(textOfTurn(turn), demo.settings.size ?? DEFAULT_GRID);
    if (text !== '') blocks.push(`\`\`\`console\n${text.replace(/\n$/, '')}\n\`\`\``);
  }
  return `${blocks.join('\n\n')}\n`;
}
