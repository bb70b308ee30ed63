/** The parameters that switch each attribute on, and the one that switches it off (ECMA-48, 8.3.117). */
const ATTRIBUTES = {
  bold: { on: /^1$/, off: '22' },
  dim: { on: /^2$/, off: '22' },
  italic: { on: /^3$/, off: '23' },
  underline: { on: /^(?:4|4:[1-5]|21)$/, off: '24' },
  blink: { on: /^[56]$/, off: '25' },
  inverse: { on: /^7$/, off: '27' },
  concealed: { on: /^8$/, off: '28' },
  struck: { on: /^9$/, off: '29' },
  overline: { on: /^53$/, off: '55' },
  foreground: { on: /^(?:[39][0-7]$|38[;:])/, off: '39' },
  background: { on: /^(?:(?:4|10)[0-7]$|48[;:])/, off: '49' },
  underlineColour: { on: /^58[;:]/, off: '59' },
} as const;

type Attribute = keyof typeof ATTRIBUTES;
const NAMES = Object.keys(ATTRIBUTES) as Attribute[];

/** How text is drawn. Each attribute that is on holds the parameter that set it, such as `31` or `38;5;208`. */
export type Style = { readonly [Name in Attribute]?: string };

export const PLAIN: Style = {};

const PARAMETER_LIST = /\[([\d;:]*)m/g;
/** A 256-colour or a true colour takes the numbers after it along. */
const PARAMETER = /(?<=^|;)(?:[345]8;(?:5;\d*|2;\d*;\d*;\d*)|[^;]*)/g;

function parametersOf(codes: string): string[] {
  return [...codes.matchAll(PARAMETER_LIST)].flatMap(
    ([, list = '']) => list.replace(/(?<!\d)0+(?=\d)/g, '').match(PARAMETER) ?? [],
  );
}

const isReset = (parameter: string): boolean => parameter === '' || parameter === '0';

export function hasReset(codes: string): boolean {
  return parametersOf(codes).some(isReset);
}

/** `codes` are colour escapes, however their escape character is spelled. */
export function styleAfter(style: Style, codes: string): Style {
  let next: { [Name in Attribute]?: string } = { ...style };
  for (const parameter of parametersOf(codes)) {
    if (isReset(parameter)) next = {};
    else if (parameter === '4:0') delete next.underline;
    else
      for (const name of NAMES) {
        if (parameter === ATTRIBUTES[name].off) delete next[name];
        else if (ATTRIBUTES[name].on.test(parameter)) next[name] = parameter;
      }
  }
  return next;
}

export function isSameStyle(one: Style, other: Style): boolean {
  return NAMES.every((name) => one[name] === other[name]);
}

export const isPlain = (style: Style): boolean => isSameStyle(style, PLAIN);

/** The code, as a template spells it, that sets `style` whatever was set before. */
export function codeFor(style: Style): string {
  return `\\e[${['0', ...NAMES.flatMap((name) => style[name] ?? [])].join(';')}m`;
}

/** The code that leads from one style to another. It is empty if they are the same. */
export function codeBetween(from: Style, to: Style): string {
  const changed = NAMES.filter((name) => from[name] !== to[name]);
  if (changed.some((name) => to[name] === undefined)) return codeFor(to);
  return changed.length === 0 ? '' : `\\e[${changed.map((name) => to[name]).join(';')}m`;
}

/** A place in the table of 256 colours, or red, green and blue. */
export type Colour = number | Rgb;
export type Rgb = readonly [red: number, green: number, blue: number];

/** Reads a style's foreground or background. */
export function colourOf(parameter: string): Colour {
  const [first = 0, kind, ...rest] = parameter.split(/[;:]/).map((part) => Math.min(255, Number(part)));
  if (kind === undefined) return (first % 10) + (first >= 90 ? 8 : 0);
  const [red = 0, green = 0, blue = 0] = rest.slice(-3);
  return kind === 5 ? red : [red, green, blue];
}

export function parameterFor(colour: Colour, layer: 'foreground' | 'background'): string {
  const base = layer === 'foreground' ? 30 : 40;
  if (typeof colour !== 'number') return `${base + 8};2;${colour.join(';')}`;
  return colour < 16 ? `${base + (colour < 8 ? 0 : 52) + colour}` : `${base + 8};5;${colour}`;
}
