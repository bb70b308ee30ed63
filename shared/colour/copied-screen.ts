import { contrastOf, READABLE, rgbOf, rgbOfHex } from './ink';
import { type Colour, codeBetween, PLAIN, parameterFor, type Rgb, type Style } from './style';

// A terminal copies the colours that it drew, and not the codes. This finds the codes again.

export interface CopiedRun {
  readonly text: string;
  readonly colour?: Rgb;
  readonly background?: Rgb;
  /** Bold, italic and the like. */
  readonly style: Style;
}

export interface CopiedScreen {
  readonly runs: readonly CopiedRun[];
  /** The terminal's own colours, where the copy names them. */
  readonly colour?: Rgb;
  readonly background?: Rgb;
  /** Every run has a colour, whether or not the program chose one. */
  readonly coloursAllText: boolean;
}

/** The default palettes of Windows Terminal, VS Code (dark and light), GNOME Terminal (two), iTerm2 and bare VTE. */
const KNOWN_PALETTES = [
  '0c0c0c c50f1f 13a10e c19c00 0037da 881798 3a96dd cccccc 767676 e74856 16c60c f9f1a5 3b78ff b4009e 61d6d6 f2f2f2',
  '000000 cd3131 0dbc79 e5e510 2472c8 bc3fbc 11a8cd e5e5e5 666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db e5e5e5',
  '000000 cd3131 107c10 949800 0451a5 bc05bc 0598bc 555555 666666 cd3131 14ce14 b5ba00 0451a5 bc05bc 0598bc a5a5a5',
  '171421 c01c28 26a269 a2734c 12488b a347ba 2aa1b3 d0cfcc 5e5c64 f66151 33da7a e9ad0c 2a7bde c061cb 33c7de ffffff',
  '2e3436 cc0000 4e9a06 c4a000 3465a4 75507b 06989a d3d7cf 555753 ef2929 8ae234 fce94f 729fcf ad7fa8 34e2e2 eeeeec',
  '000000 c91b00 00c200 c7c400 0225c7 ca30c7 00c5c7 c7c7c7 686868 ff6e67 5ffa68 fffc67 6871ff ff77ff 60fdff ffffff',
  '000000 c00000 00c000 c0c000 0000c0 c000c0 00c0c0 c0c0c0 3f3f3f ff3f3f 3fff3f ffff3f 3f3fff ff3fff 3fffff ffffff',
];

const PLACES = new Map(
  [
    ...KNOWN_PALETTES.flatMap((palette) => palette.split(' ').map((hex, place) => [rgbOfHex(hex), place] as const)),
    ...Array.from({ length: 240 }, (_, index) => [rgbOf(index + 16, []), index + 16] as const),
  ]
    .map(([rgb, place]) => [String(rgb), place] as const)
    .reverse(),
);

/** A colour from a known palette gets its number back, and so follows the demo's theme. */
const named = (rgb: Rgb): Colour => PLACES.get(String(rgb)) ?? rgb;
const isGreyish = (rgb: Rgb): boolean => Math.max(...rgb) - Math.min(...rgb) < 56;

/** The value that the most text has. */
function commonest(runs: readonly CopiedRun[], layer: 'colour' | 'background'): Rgb | undefined {
  const counts = new Map<string, { rgb?: Rgb; count: number }>();
  for (const { text, [layer]: rgb } of runs)
    counts.set(String(rgb), { rgb, count: (counts.get(String(rgb))?.count ?? 0) + text.length });
  return [...counts.values()].sort((one, other) => other.count - one.count)[0]?.rgb;
}

/** The terminal's own colours are no part of the output. */
function stylesOf({ runs, coloursAllText, ...own }: CopiedScreen): Style[] {
  const guessed = coloursAllText ? commonest(runs, 'background') : undefined;
  const ground = own.background ?? (guessed && isGreyish(guessed) ? guessed : undefined);
  const isOnGround = ({ background }: CopiedRun): boolean => !background || String(background) === String(ground);
  const couldBeDefault = (run: CopiedRun): boolean =>
    !run.colour ||
    (isOnGround(run) && isGreyish(run.colour) && (!ground || contrastOf(run.colour, ground) >= READABLE));
  const text = own.colour ?? (coloursAllText ? commonest(runs.filter(couldBeDefault), 'colour') : undefined);
  return runs.map((run) => {
    const { colour, background, style } = run;
    const isDefault = !colour || String(colour) === String(text);
    if (colour && String(colour) === String(ground) && String(background) === String(text))
      return { ...style, inverse: '7' };
    return {
      ...style,
      foreground: isDefault ? undefined : parameterFor(named(colour), 'foreground'),
      background: background && !isOnGround(run) ? parameterFor(named(background), 'background') : undefined,
    };
  });
}

/**
 * The clipboard's plain text, with the copy's colours as escapes. The text itself never comes from the copy, whose
 * rows are padded and wrapped. Undefined if the two do not hold the same words.
 */
export function colouredLike(text: string, screen: CopiedScreen): string | undefined {
  const styles = stylesOf(screen);
  const cells = screen.runs.flatMap((run, index) =>
    run.text.split('').map((unit) => ({ unit, style: styles[index] ?? PLAIN })),
  );
  let [coloured, style, next] = ['', PLAIN, 0];
  const add = (unit: string, wanted = PLAIN): void => {
    coloured += (wanted === style ? '' : codeBetween(style, wanted).replace('\\e', '\x1b')) + unit;
    style = wanted;
  };
  for (const [, blanks = '', word = ''] of text.matchAll(/(\s*)(\S*)/g)) {
    const first = next;
    while (/\s/.test(cells[next]?.unit ?? '')) next++;
    // Blanks that end a line are the first of the copy's, and those that start one are the last.
    const [firstEnd, lastEnd] = [blanks.search(/[\r\n]|$/), blanks.lastIndexOf('\n')];
    blanks.split('').forEach((unit, index) => {
      const at = index < firstEnd ? first + index : index > lastEnd ? next - blanks.length + index : -1;
      add(unit, at >= first && at < next && unit !== '\r' ? cells[at]?.style : PLAIN);
    });
    for (const unit of word.split('')) {
      // A row that the terminal wrapped ends in the middle of a word.
      while (/\s/.test(cells[next]?.unit ?? '')) next++;
      if (cells[next]?.unit !== unit) return undefined;
      add(unit, cells[next++]?.style);
    }
  }
  add('');
  return coloured;
}
