import { CANCEL, ESCAPE_SEQUENCE, sequenceAt } from './escapes';

/** What output leaves switched on in a terminal. */
export interface Modes {
  readonly style: Style;
  /** The style that was saved with the main screen's cursor, and comes back with it. */
  readonly savedStyle: Style;
  /** Those that are not as a fresh terminal has them, by name. */
  readonly switches: Readonly<Record<string, Switched>>;
  /** The output stopped inside an escape sequence, which would swallow what comes next. */
  readonly unfinished: boolean;
}

/** The escapes that make a style, oldest first. */
type Style = readonly string[];

interface Switched {
  readonly set: string;
  readonly reset: string;
}

export const DEFAULT_MODES: Modes = { style: [], savedStyle: [], switches: {}, unfinished: false };

/** A setting that is no numbered mode. `off` is looked for first. */
interface Switch {
  readonly on: RegExp;
  readonly off: RegExp;
  readonly reset: string;
}

const characterSet = (designator: string): Switch => ({
  on: new RegExp(`^\x1b\\${designator}`),
  off: new RegExp(`^\x1b\\${designator}B`),
  reset: `\x1b${designator}B`,
});
const colour = (set: number, reset: number): Switch => ({
  on: new RegExp(`^\x1b\\]${set};[^?]*$`),
  off: new RegExp(`^\x1b\\]${reset}(?:\x07|\x1b)`),
  reset: `\x1b]${reset}\x07`,
});

/** No escape brings the usual tab stops back, so each is set again, as far as the widest grid goes. */
const USUAL_TAB_STOPS = `\x1b7\x1b[3g\r${'\x1b[8C\x1bH'.repeat(62)}\x1b8`;

const SWITCHES: Readonly<Record<string, Switch>> = {
  // Resetting the region moves the cursor, so it is saved and restored around that.
  scrollRegion: { on: /^\x1b\[(?:\d*;\d+|\d+;?)r$/, off: /^\x1b\[;?r$/, reset: '\x1b7\x1b[r\x1b8' },
  tabStops: { on: /^\x1b(?:H|\[[03]?g)$/, off: /^$/, reset: USUAL_TAB_STOPS },
  keypad: { on: /^\x1b=/, off: /^\x1b>/, reset: '\x1b>' },
  cursorShape: { on: /^\x1b\[\d+ q/, off: /^\x1b\[0? q/, reset: '\x1b[0 q' },
  protectedCells: { on: /^\x1b\[1"q/, off: /^\x1b\[[02]?"q/, reset: '\x1b[0"q' },
  otherKeys: { on: /^\x1b\[>4;[12]m/, off: /^\x1b\[>4(?:;0?)?m/, reset: '\x1b[>4m' },
  kittyKeys: { on: /^\x1b\[[>=][\d;]+u/, off: /^\x1b\[<\d*u/, reset: '\x1b[<9u' },
  link: { on: /^\x1b\]8;/, off: /^\x1b\]8;[^;]*;(?:\x07|\x1b)/, reset: '\x1b]8;;\x07' },
  palette: colour(4, 104),
  foreground: colour(10, 110),
  background: colour(11, 111),
  cursorColour: colour(12, 112),
  g0: characterSet('('),
  g1: characterSet(')'),
  g2: characterSet('*'),
  g3: characterSet('+'),
  shiftedOut: { on: /^(?:\x0e|\x1b[no])$/, off: /^\x0f$/, reset: '\x0f' },
};

const NUMBERED_MODE = /^\x1b\[(\??)([\d;]+)([hl])$/;
/** Wrapping, key repeat, the cursor, and not echoing keys. */
const ON_AT_FIRST = ['?7', '?8', '?25', '12'];
const OTHER_SCREEN = /^\?(?:47|1047|1049)$/;
/** They act once, and switching them off would act again: 132 columns, and saving the cursor. */
const NO_SETTINGS = ['?3', '?1048'];
/** Leaving origin mode sends the cursor home, where a prompt would land on old output. */
const AFTER_RESET: Readonly<Record<string, string>> = { '?6': '\x1b[999H' };

/** Colours, moving the cursor and erasing are nearly all escapes, and switch nothing. */
const MAY_SWITCH = new RegExp(`(?!\x1b\\[[\\d;:]*[A-Za-f@\`m])${ESCAPE_SEQUENCE.source}|[\x0e\x0f]`, 'g');
const STYLE = /\x1b\[[\d;:]*m/g;
const PLAIN_STYLE = '\x1b[0m';
const STARTS_PLAIN = /^\x1b\[0*[;m]/;
const SAVES_CURSOR = /^\x1b(?:7|\[s|\[\?104[89]h)$/;
const RESTORES_CURSOR = /^\x1b(?:8|\[u|\[\?104[89]l)$/;

/** More than a style has attributes, or a terminal modes, so that dropping some changes nothing in practice. */
const STYLES_KEPT = 24;
const MOST_SWITCHES = 100;

export function modesAfter(modes: Modes, text: string): Modes {
  const lastEscape = text.lastIndexOf('\x1b');
  if (lastEscape < 0 && !text.includes('\x0e') && !text.includes('\x0f'))
    return modes.unfinished && text.includes(CANCEL) ? { ...modes, unfinished: false } : modes;
  let { style, savedStyle } = modes;
  let switches = { ...modes.switches };
  let styledTo = 0;
  for (const { 0: sequence, index } of text.matchAll(MAY_SWITCH)) {
    [style, styledTo] = [styleAfter(style, text.slice(styledTo, index)), index];
    if (SAVES_CURSOR.test(sequence) && !switches.otherScreen) savedStyle = style;
    if (sequence === '\x1bc') [style, savedStyle, switches] = [[], [], {}];
    else applySwitch(switches, sequence);
    if (RESTORES_CURSOR.test(sequence) && !switches.otherScreen) style = savedStyle;
  }
  style = styleAfter(style, text.slice(styledTo));
  const isCutShort = lastEscape < 0 ? modes.unfinished : !sequenceAt(text, lastEscape);
  return { style, savedStyle, switches, unfinished: isCutShort && !text.includes(CANCEL, lastEscape) };
}

function styleAfter(before: Style, text: string): Style {
  let style = before;
  // Whatever comes before the last reset has no part in it.
  for (const [sequence] of text.slice(Math.max(0, text.lastIndexOf(PLAIN_STYLE))).matchAll(STYLE)) {
    const kept = STARTS_PLAIN.test(sequence) ? [] : style.filter((known) => known !== sequence);
    style = /^\x1b\[0*m$/.test(sequence) ? kept : [...kept, sequence].slice(-STYLES_KEPT);
  }
  return style;
}

function applySwitch(switches: Record<string, Switched>, sequence: string): void {
  const [, prefix, numbers, final] = NUMBERED_MODE.exec(sequence) ?? [];
  for (const mode of numbers?.split(';').map((number) => `${prefix}${Number(number)}`) ?? []) {
    const name = OTHER_SCREEN.test(mode) ? 'otherScreen' : `mode ${mode}`;
    const atFirst = ON_AT_FIRST.includes(mode) ? 'h' : 'l';
    if (final === atFirst) delete switches[name];
    else if (!NO_SETTINGS.includes(mode) && Object.keys(switches).length < MOST_SWITCHES)
      switches[name] = { set: `\x1b[${mode}${final}`, reset: `\x1b[${mode}${atFirst}${AFTER_RESET[mode] ?? ''}` };
  }
  for (const [name, { on, off, reset }] of numbers ? [] : Object.entries(SWITCHES)) {
    if (off.test(sequence)) delete switches[name];
    else if (on.test(sequence)) switches[name] = { set: sequence, reset };
  }
}

/** Line feeds do not reach the scrollback. */
export function isConfined({ switches }: Modes): boolean {
  return switches.otherScreen !== undefined || switches.scrollRegion !== undefined;
}

export function enterModes({ style, savedStyle, switches }: Modes): string {
  const switching = Object.values(switches).map(({ set }) => set);
  // Entering the other screen saves the style too, so the saved one is in force until then.
  const [saving, saved] = savedStyle.length > 0 ? [`${savedStyle.join('')}\x1b7`, PLAIN_STYLE] : ['', ''];
  return [saving, ...switching, saved, ...style].join('');
}

/** Back to how a fresh terminal is, but for what it shows. */
export function leaveModes({ switches: { otherScreen, ...others }, unfinished }: Modes): string {
  // Leaving the other screen brings back the modes that were saved with the cursor, so it comes first.
  const resets = [otherScreen, ...Object.values(others)].map((switched) => switched?.reset ?? '');
  return `${unfinished ? CANCEL : ''}${resets.join('')}\x1b[0m`;
}
