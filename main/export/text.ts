import { playScript, textOfTurn } from '../../shared/engine/play-script';
import { promptOf } from '../../shared/engine/reply';
import type { Demo } from '../../shared/format/demo';
import { DEFAULT_GRID } from '../../shared/show/look';
import { plainText } from './plain-text';

/** The whole script as the audience would see it, up to the last prompt. */
export async function transcriptOf(demo: Demo, keepEscapes = false): Promise<string> {
  const turns = [...playScript(demo)];
  const last = turns.at(-1)?.reply;
  const passages = [...turns.map(textOfTurn), last && !last.exited ? promptOf(last.state) : ''];
  let transcript = '';
  for (const passage of passages)
    transcript += keepEscapes ? passage : await plainText(passage, demo.settings.size ?? DEFAULT_GRID);
  return transcript;
}
