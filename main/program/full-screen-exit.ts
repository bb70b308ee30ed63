import type { ProgramDriver, Sight } from './driver';
import { PAGERS } from './pagers';

interface Keystroke {
  readonly keys: string;
  /** It is pressed only if the screen shows that it is asked for. */
  readonly isDue?: (sight: Sight) => boolean;
}

interface Editor {
  readonly name: RegExp;
  /** How its screen is known where the system does not name it, as on another machine. */
  readonly screen: RegExp;
  readonly leave: readonly Keystroke[];
}

const shows = (pattern: RegExp) => (sight: Sight) => pattern.test(sight.rows().join('\n'));

/** `:cq` fails, so git gives up where a plain quit would let it amend or rebase. Enter follows only if vi took it. */
const LEAVE_VI: readonly Keystroke[] = [
  { keys: '\x1b' },
  { keys: ':cq' },
  { keys: '\r', isDue: ({ leftOfCursor }) => leftOfCursor === ':cq' },
];

const EDITORS: readonly Editor[] = [
  { name: /^(?:n?vim?|view|vimdiff)(?:\.\w+)?$/, screen: /^~ *\n~ *\n~ *$/m, leave: [...LEAVE_VI, ...LEAVE_VI] },
  {
    name: /^(?:nano|pico)$/,
    screen: /\^X Exit/,
    leave: [{ keys: '\x18' }, { keys: 'n', isDue: shows(/Save modified buffer/) }],
  },
  { name: /^emacs/, screen: /^-UU.*-{10}$/m, leave: [{ keys: '\x18\x03' }] },
];

/** These redraw until they are told to stop, and top does so on the normal screen. */
export const MONITORS = /^(?:[abh]?top|watch)$/;
const INTERRUPT = '\x03';
const SETTLED_MS = 300;
/** A display that is never still gets its next key after this long, and so does one that ignored the last. */
const RESTLESS_MS = 1500;

/** Gets one step out of the programs that take over the screen. The keys that left them in the demo were never stored. */
export class FullScreenExit {
  readonly #driver: ProgramDriver;
  #visit:
    | { readonly screenChanges: number; readonly since: number; keystrokes?: Keystroke[]; isEditor?: boolean }
    | undefined;
  /** What became of the step, if it was not performed as in the demo. */
  undone: string | undefined;
  /** A monitor's last picture stays among the step's lines. */
  hasLivePicture = false;
  hasPressed = false;

  constructor(driver: ProgramDriver) {
    this.#driver = driver;
  }

  /** Whether such a program is showing. */
  notice({ isFullScreen, isEditing, foreground }: Sight): boolean {
    if (isFullScreen) return true;
    const isTop = !isEditing && foreground.runs(/^top$/) && !foreground.runs(PAGERS) && foreground.takesSingleKeys;
    this.hasLivePicture ||= isTop;
    return isTop;
  }

  /** Presses the next key towards the exit, if the program is ready for it. `waits` is how often the demo waits for a key. */
  attend(sight: Sight, waits: number): void {
    const { screenChanges, silenceMs, waitedMs, foreground } = sight;
    if (this.#visit?.screenChanges !== screenChanges) this.#visit = { screenChanges, since: performance.now() };
    const visit = this.#visit;
    const sinceKeyMs = Math.min(waitedMs, performance.now() - visit.since);
    if (silenceMs < SETTLED_MS && sinceKeyMs < RESTLESS_MS) return;
    const isMonitor = foreground.runs(MONITORS);
    // A program that is not reading may end by itself, and would leave the keys to the shell.
    const mayRead = foreground.awaits === 'key' || foreground.awaits === 'line' || foreground.isOpaque;
    if (!isMonitor && !mayRead) return;

    if (!visit.keystrokes) {
      const editor = editorIn(sight);
      visit.isEditor = editor !== undefined;
      if (editor) this.undone ??= 'it opens an editor, which was left without saving';
      const quits = Array<Keystroke>(Math.max(1, waits)).fill({ keys: 'q' });
      const interrupt = { keys: INTERRUPT };
      if (editor) visit.keystrokes = [...editor.leave];
      else if (foreground.runs(/^watch$/)) visit.keystrokes = [interrupt];
      else visit.keystrokes = [...quits, interrupt, ...LEAVE_VI];
    } else if (!visit.isEditor && visit.keystrokes[0]?.keys !== 'q' && sinceKeyMs < RESTLESS_MS) return;

    const { keys, isDue } = visit.keystrokes.shift() ?? {};
    if (keys === undefined || isDue?.(sight) === false) return;
    if (keys === INTERRUPT && !isMonitor)
      this.undone ??= 'its full-screen program does not end at q, and was interrupted';
    this.hasPressed = true;
    this.#driver.press(keys);
  }
}

function editorIn(sight: Sight): Editor | undefined {
  const named = EDITORS.find(({ name }) => sight.foreground.runs(name));
  // less marks the rows past the end as vi does.
  if (named || sight.foreground.runs(PAGERS) || /\(END\)/.test(sight.leftOfCursor)) return named;
  return EDITORS.find(({ screen }) => shows(screen)(sight));
}
