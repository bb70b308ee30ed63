import * as v from 'valibot';
import { Failure } from '../../files/failure';

// What a handout says in comments, which no reader sees, so that an import need not guess.

/** The first line of a handout. */
export const HANDOUT_MARK = '<!-- standin handout -->';

const COMMENT = /^<!-- standin (\{.*) -->\s*$/s;

/** Lines count from 1, the first of the block. */
const lineNumber = v.pipe(v.number(), v.integer(), v.minValue(1));

const FACTS = v.object({
  /** It holds from here on. With no block after it, it is the last prompt of the show. */
  prompt: v.optional(v.string()),
  /** The block is what the start-up prints. */
  isStartup: v.optional(v.boolean()),
  /** The rest of each of these lines was typed. */
  questions: v.optional(
    v.array(v.object({ line: lineNumber, text: v.string(), takes: v.picklist(['answer', 'hidden-answer', 'more']) })),
  ),
  clearsBeforeLine: v.optional(lineNumber),
  lacksLineEnd: v.optional(v.boolean()),
});

/** What there is to know about the code block below a comment. */
export type BlockFacts = v.InferOutput<typeof FACTS>;
export type Question = NonNullable<BlockFacts['questions']>[number];

/** Undefined if there is nothing to say. */
export function commentWith(facts: BlockFacts): string | undefined {
  // Two hyphens could end the comment.
  const json = JSON.stringify(facts).replace(/-(?=-)/g, '\\u002d');
  return json === '{}' ? undefined : `<!-- standin ${json} -->`;
}

/** Undefined for HTML that is none of ours. `where` is its file and line. */
export function factsIn(html: string, where: string): BlockFacts | undefined {
  const json = COMMENT.exec(html)?.[1];
  if (json === undefined) return undefined;
  try {
    return v.parse(FACTS, JSON.parse(json));
  } catch (thrown) {
    throw new Failure(`${where}: this comment is damaged: ${(thrown as Error).message}.`);
  }
}
