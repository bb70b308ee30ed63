import { ANSI_COLOURS, type Theme } from '../terminal/themes';
import { Damage, type Datum, parseData } from './data-tree';
import { type Diagnostic, error } from './diagnostic';
import { LIMITS } from './limits';
import { quote } from './quote';
import type { Place } from './token';

/** What Windows Terminal and iTerm2 call their files. `@theme` takes any other extension too. */
export const SCHEME_FILE = /\.(json|jsonc|itermcolors)$/i;

export type SchemeReading = { readonly theme: Theme } | { readonly problem: Diagnostic };

type Colours = Pick<Theme, 'palette' | 'cursorStyle'> & Partial<Pick<Theme, 'background' | 'foreground' | 'cursor'>>;

/** Reads a colour scheme of Windows Terminal or iTerm2. */
export function readColourScheme(file: string, text: string): SchemeReading {
  try {
    if (text.length > LIMITS.schemeLength) throw new Damage(0, 'it is larger than 1 MB');
    const scheme = schemeIn(parseData(text));
    const colours = isOfIterm(scheme) ? coloursOfIterm(scheme) : coloursOfWindowsTerminal(scheme);
    const { background = colours.palette[0] ?? '', foreground = colours.palette[7] ?? '' } = colours;
    if (background === foreground) throw new Damage(scheme.offset, 'its text has the colour of its background');
    // The speaker's own terminal moves no colour, so neither does the stage.
    return { theme: { ...colours, name: 'file', label: file, background, foreground, leastContrast: 1 } };
  } catch (thrown) {
    if (!(thrown instanceof Damage)) throw thrown;
    const message = `The default theme is used instead of this colour scheme: ${thrown.message}.`;
    return { problem: error(placeAt(file, text, thrown.offset), 'bad-theme', message) };
  }
}

function placeAt(file: string, text: string, offset: number): Place {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, length: 1 };
}

const fieldOf = (datum: Datum | undefined, ...path: string[]): Datum | undefined =>
  path.reduce((outer, name) => outer?.fields?.get(name), datum);

/** A file is one scheme, a list of them, or all of a terminal's settings. */
function schemeIn(root: Datum): Datum {
  const listed = (fieldOf(root, 'schemes') ?? fieldOf(root, 'Profiles') ?? root).items ?? [root];
  const inUse = nameOfSchemeInUse(root);
  const scheme = inUse?.text ? listed.find((each) => fieldOf(each, 'name')?.text === inUse.text) : listed[0];
  if (inUse?.text && !scheme)
    throw new Damage(inUse.offset, `these settings use ${quote(inUse.text)}, but do not hold its colours`);
  if (!scheme || !(isOfIterm(scheme) || ANSI_COLOURS.some((name) => fieldOf(scheme, name))))
    throw new Damage(scheme?.offset ?? root.offset, 'it holds no colours of Windows Terminal or iTerm2');
  return scheme;
}

/** In Windows Terminal's settings, the default profile may name a scheme, or one for dark and one for light. */
function nameOfSchemeInUse(settings: Datum): Datum | undefined {
  const wanted = fieldOf(settings, 'defaultProfile')?.text;
  const isDefault = (profile: Datum): boolean =>
    wanted !== undefined && ['guid', 'name'].some((key) => fieldOf(profile, key)?.text === wanted);
  const profile = fieldOf(settings, 'profiles', 'list')?.items?.find(isDefault);
  const name = fieldOf(profile, 'colorScheme') ?? fieldOf(settings, 'profiles', 'defaults', 'colorScheme');
  return fieldOf(name, 'dark') ?? name;
}

function lacking(scheme: Datum, key: string): never {
  throw new Damage(scheme.offset, `it lacks ${quote(key)}`);
}

function coloursOfWindowsTerminal(scheme: Datum): Colours {
  const colour = (key: string): string | undefined => {
    const datum = fieldOf(scheme, key);
    if (!datum) return undefined;
    const hex = datum.text?.toLowerCase() ?? '';
    if (/^#[\da-f]{3}$/.test(hex)) return hex.replace(/\w/g, '$&$&');
    if (/^#[\da-f]{6}([\da-f]{2})?$/.test(hex)) return hex.slice(0, 7);
    throw new Damage(datum.offset, `${quote(key)} needs a colour such as "#0c0c0c", not ${quote(datum.text ?? '')}`);
  };
  const ansi = (name: string): string => {
    const key = name.replace('magenta', 'purple').replace('Magenta', 'Purple');
    return colour(key) ?? colour(name) ?? lacking(scheme, key);
  };
  return {
    palette: ANSI_COLOURS.map(ansi),
    background: colour('background'),
    foreground: colour('foreground'),
    cursor: colour('cursorColor'),
    cursorStyle: 'bar',
  };
}

function isOfIterm({ fields }: Datum): boolean {
  return [...(fields?.keys() ?? [])].some((key) => /^Ansi \d+ Color/.test(key));
}

function coloursOfIterm(scheme: Datum): Colours {
  const colour = (key: string): string | undefined => {
    const datum = fieldOf(scheme, key) ?? fieldOf(scheme, `${key} (Dark)`);
    return datum && hexOfComponents(key, datum);
  };
  const ansi = (key: string): string => colour(key) ?? lacking(scheme, key);
  return {
    palette: ANSI_COLOURS.map((_, index) => ansi(`Ansi ${index} Color`)),
    background: colour('Background Color'),
    foreground: colour('Foreground Color'),
    cursor: colour('Cursor Color'),
    cursorStyle: 'block',
  };
}

function hexOfComponents(key: string, colour: Datum): string {
  const components = ['Red', 'Green', 'Blue'].map((channel) => {
    const datum = fieldOf(colour, `${channel} Component`);
    const value = Number(datum?.text || Number.NaN);
    if (Number.isFinite(value)) return value;
    throw new Damage((datum ?? colour).offset, `${quote(key)} needs a number for its ${channel} Component`);
  });
  const srgb = fieldOf(colour, 'Color Space')?.text === 'P3' ? srgbOfP3(components) : components;
  const bytes = srgb.map((value) => Math.round(255 * Math.max(0, Math.min(1, value))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Display P3 shares sRGB's curve, so only the primaries differ. */
function srgbOfP3(components: readonly number[]): number[] {
  const [red = 0, green = 0, blue = 0] = components.map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  );
  const linear = [
    1.2249 * red - 0.2249 * green,
    1.0421 * green - 0.0421 * red,
    1.0982 * blue - 0.0196 * red - 0.0786 * green,
  ];
  return linear.map((value) => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055));
}
