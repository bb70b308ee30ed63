import type { Code, Heading, Html, Nodes, Paragraph } from 'mdast';
import { markdownLimits } from './markdown-limits';

const FRONT_MATTER = /^(---|\+\+\+)\n[\w"#].*?\n\1\n/s;
/** A table, or the mark of a site generator, both of which CommonMark takes for a paragraph. */
const NO_PROSE = /^(?:\||:::|\{[{%]|import .* from )/;

type Leaf = Code | Heading | Html | Paragraph;

/** Its lines are left empty, so that the others keep their numbers. */
export function withoutFrontMatter(text: string): string {
  return text.replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, ''));
}

/** The blocks of a page in order, however deep in lists and quotations they stand. */
export async function leavesOf(name: string, text: string): Promise<Leaf[]> {
  const { fromMarkdown } = await import('mdast-util-from-markdown');
  const within = (node: Nodes): Leaf[] => {
    if (node.type === 'code' || node.type === 'heading' || node.type === 'html' || node.type === 'paragraph')
      return [node];
    return 'children' in node ? node.children.flatMap(within) : [];
  };
  const page = withoutFrontMatter(text);
  return within(fromMarkdown(page, { extensions: [markdownLimits(name, page)] }));
}

export function wordsOf(node: Nodes): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  if (node.type === 'break') return ' ';
  return 'children' in node ? node.children.map(wordsOf).join('') : '';
}

/** What a paragraph is worth as a note for the speaker. */
export function noteOf(paragraph: Paragraph): string {
  const words = wordsOf(paragraph);
  return NO_PROSE.test(words) ? '' : words;
}
