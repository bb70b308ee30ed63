import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

/** A value of a JSON file or of a property list, which knows where it was written. */
export interface Datum {
  readonly offset: number;
  /** A string or a number, as text. */
  readonly text?: string;
  readonly items?: readonly Datum[];
  readonly fields?: ReadonlyMap<string, Datum>;
}

/** What is wrong at an offset into a file. */
export class Damage extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

/** Reads JSON, with the comments and trailing commas that Windows Terminal allows, or a property list in XML. */
export function parseData(text: string): Datum {
  if (text.startsWith('bplist'))
    throw new Damage(0, 'it is a binary property list. Convert it with "plutil -convert xml1"');
  try {
    return text.trimStart().startsWith('<') ? parsePropertyList(text) : parseJson(text);
  } catch (thrown) {
    throw thrown instanceof RangeError ? new Damage(0, 'it is nested too deeply') : thrown;
  }
}

function parseJson(text: string): Datum {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (root && !first) return datumOfNode(root);
  const cause = first ? printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&') : 'empty';
  throw new Damage(first?.offset ?? 0, `its JSON is broken here (${cause.toLowerCase()})`);
}

function datumOfNode({ type, offset, value, children = [] }: Node): Datum {
  if (type === 'array') return { offset, items: children.map(datumOfNode) };
  if (type !== 'object') return { offset, text: String(value) };
  const fields = new Map<string, Datum>();
  for (const { children: [key, field] = [] } of children) if (key && field) fields.set(key.value, datumOfNode(field));
  return { offset, fields };
}

function parsePropertyList(text: string): Datum {
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    const [content] = root?.name === 'plist' ? elementsIn(root) : [];
    return content ? datumOfElement(content) : { offset: 0 };
  } catch (thrown) {
    if (!(thrown instanceof XmlError)) throw thrown;
    throw new Damage(thrown.pos, `its XML is broken here (${thrown.message.replace(/ \(line \d.*/s, '')})`);
  }
}

function elementsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

function datumOfElement(element: XmlElement): Datum {
  const { name, start: offset } = element;
  if (name !== 'dict') return { offset, text: element.text.trim() };
  const children = elementsIn(element);
  const fields = new Map<string, Datum>();
  for (const [index, key] of children.entries()) {
    const field = children[index + 1];
    if (key.name === 'key' && field) fields.set(key.text, datumOfElement(field));
  }
  return { offset, fields };
}
