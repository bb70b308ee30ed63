import type { Options } from 'mdast-util-from-markdown';
import { Failure } from '../../files/failure';

// The parser takes quadratic time over nested blocks and over a paragraph's marks, and its tree is walked by recursion.

type Extension = NonNullable<Options['extensions']>[number];
type Construct = Exclude<NonNullable<Extension['text']>[string], unknown[] | undefined>;

/** Only the blocks around it can push a quotation or a list item this far to the right. */
const LAST_BLOCK_COLUMN = 200;
const MOST_MARKS_IN_A_PARAGRAPH = 1000;
/** The parser takes a run of these at one go. */
const RUN = new RegExp(`[*_\`]{1,${MOST_MARKS_IN_A_PARAGRAPH + 1}}`, 'y');

const atEachOf = (characters: string, construct: Construct): Record<number, Construct> =>
  Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]));

/** The parser tries these before its own syntax, and never inside code. */
export function markdownLimits(name: string, text: string): Extension {
  const tooDeep: Construct = {
    tokenize(_effects, _ok, notHere) {
      const { line, column } = this.now();
      if (column <= LAST_BLOCK_COLUMN) return notHere;
      throw new Failure(`${name}:${line}: quotations or lists are nested too deeply here.`);
    },
  };

  const marksByParagraph = new WeakMap<object, number>();
  /** Takes further marks as plain text. The parser sees a long table as one paragraph, and that is no reason to refuse. */
  const oneTooMany: Construct = {
    tokenize(effects, ok, notHere) {
      RUN.lastIndex = this.now().offset;
      const marks = (marksByParagraph.get(this) ?? 0) + (RUN.exec(text)?.[0].length ?? 1);
      marksByParagraph.set(this, marks);
      if (marks <= MOST_MARKS_IN_A_PARAGRAPH) return notHere;
      return (code) => {
        effects.enter('data');
        effects.consume(code);
        effects.exit('data');
        return ok;
      };
    },
  };
  return { document: atEachOf('>*+-0123456789', tooDeep), text: atEachOf('*_`![]<', oneTooMany) };
}
