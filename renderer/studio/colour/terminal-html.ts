import type { CopiedRun, CopiedScreen } from '../../../shared/colour/copied-screen';
import type { Rgb } from '../../../shared/colour/style';

// The HTML is parsed into a document that runs nothing and loads nothing, and only its colours are taken.

const FIXED_WIDTH = /mono|menlo|monaco|courier|consol|code|meslo|hack|iosevka|term|nerd/i;

/** How each terminal's copy is told from a web page's or an editor's. Each gives the element that holds the text. */
const TERMINALS: readonly { find(page: Document): HTMLElement | undefined; readonly coloursAllText: boolean }[] = [
  // Windows Terminal, and the older Windows console.
  {
    find: (page) =>
      onlyChild(page.body, 'div[style^="display:inline-block;white-space:pre;"]', 'span[style], br, b, i, u'),
    coloursAllText: true,
  },
  // VS Code, and whatever else is built on xterm.js.
  {
    find: (page) =>
      onlyChild(onlyChild(page.body, 'pre', 'div, span'), 'div[style^="color:"]', 'div:not([style]), span'),
    coloursAllText: false,
  },
  // GNOME Terminal, and whatever else is built on VTE.
  {
    find: (page) =>
      onlyChild(
        page.body,
        'pre:not([style])',
        'font, b, i, u, strike, blink, br, span:is([style^="color:#"], [style^="background-color:#"], [style^="text-decoration"])',
      ),
    coloursAllText: false,
  },
  // iTerm2 and Terminal copy rich text, which macOS turns into HTML.
  {
    find: (page) =>
      page.querySelector('meta[content="Cocoa HTML Writer"]') && FIXED_WIDTH.test(page.head.textContent ?? '')
        ? page.body
        : undefined,
    coloursAllText: true,
  },
];

/** The parent's one element, if it is as described, and holds no other text and no classes, as a web page's would. */
function onlyChild(parent: Element | undefined, selector: string, descendants: string): HTMLElement | undefined {
  const child = parent?.querySelector<HTMLElement>(`:scope > ${selector}:not([class])`);
  if (!child || child.textContent?.trim() !== parent?.textContent?.trim()) return undefined;
  return child.querySelector(`[class], :not(${descendants})`) ? undefined : child;
}

/** Undefined if the HTML did not come from a terminal. */
export function readTerminalHtml(html: string): CopiedScreen | undefined {
  const page = new DOMParser().parseFromString(html, 'text/html');
  for (const { find, coloursAllText } of TERMINALS) {
    const root = find(page);
    if (!root) continue;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(page.querySelector('style')?.textContent ?? '');
    const rules = [...sheet.cssRules].filter((rule) => rule instanceof CSSStyleRule);
    const runs = [...root.childNodes].flatMap((node) => runsIn(node, { style: {} }, rules));
    return { runs, colour: rgbOf(root.style.color), background: rgbOf(root.style.backgroundColor), coloursAllText };
  }
  return undefined;
}

function runsIn(node: Node, outer: Omit<CopiedRun, 'text'>, rules: readonly CSSStyleRule[]): CopiedRun[] {
  if (node instanceof Text) return [{ ...outer, text: node.data }];
  if (node instanceof HTMLBRElement) return [{ ...outer, text: '\n' }];
  if (!(node instanceof HTMLElement) || node.matches('style, script')) return [];
  if (node.matches('font[color]')) node.style.color = node.getAttribute('color') ?? '';
  const declarations = [
    node.style,
    ...rules.filter((rule) => node.matches(rule.selectorText)).map(({ style }) => style),
  ];
  const css = (property: string): string => declarations.map((each) => each.getPropertyValue(property)).join(' ');
  const { bold, dim, italic, underline, struck } = outer.style;
  const inner = {
    colour: rgbOf(css('color')) ?? outer.colour,
    background: rgbOf(css('background-color')) ?? outer.background,
    style: {
      bold: node.matches('b') || /bold|[6-9]00/.test(css('font-weight')) ? '1' : bold,
      dim: /0\./.test(css('opacity')) ? '2' : dim,
      italic: node.matches('i') || /italic/.test(css('font-style')) ? '3' : italic,
      underline: node.matches('u') || /underline/.test(css('text-decoration-line')) ? '4' : underline,
      struck: node.matches('strike') || /line-through/.test(css('text-decoration-line')) ? '9' : struck,
    },
  };
  return [...node.childNodes].flatMap((child) => runsIn(child, inner, rules));
}

/** A style's colour reads back as `rgb()` or `rgba()`, however its numbers were written. */
function rgbOf(css: string): Rgb | undefined {
  const [, red, green, blue, alpha] = /rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?/.exec(css) ?? [];
  return red === undefined || alpha === '0' ? undefined : [Number(red), Number(green), Number(blue)];
}
