import type { Session } from '../../../shared/capture/session';
import { lineNumberAt } from '../../../shared/format/lines';
import { quote } from '../../../shared/format/quote';
import { Failure } from '../../files/failure';
import { budgetFor } from './budget';
import { wantsMore } from './shell-syntax';
import { StepList, unansweredSteps } from './step-list';
import { TypedLine } from './typed-line';

const KEYS =
  'Enter|Space|Tab|Backspace|Delete|Insert|Escape|Left|Right|Up|Down|Home|End|Page(?:Up|Down)|Scroll(?:Up|Down)';
const OTHERS = 'Type|Sleep|Wait|Hide|Show|Set|Output|Require|Source|Screenshot|Env|Copy|Paste';
const COMMAND = new RegExp(
  String.raw`^(?:(${KEYS}|${OTHERS})(?:\+(?:Line|Screen))?|((?:Ctrl|Alt|Shift)\+\S+?))(?:@\S*)?$`,
);
/** A comment, a string, a theme, a pattern or a word. A string has no escapes, and ends with its line at the latest. */
const TOKEN = /#.*|(["'`])(.*?)(?:\1|$)|\{[^{}]*\}|\/(?:\\\/|[^/\n])*\/(?!\S)|[^\s"'`#]+/gm;
const MOST_REPEATS = 10_000;
/** Typing costs its characters. A key costs `KEY_WORK`, and the characters that it acts on. */
const MOST_WORK = 10_000_000;
const KEY_WORK = 50;

interface TapeCommand {
  readonly verb: string;
  readonly values: string[];
  /** Its offset in the tape. */
  readonly at: number;
}

export function isTape(start: string): boolean {
  const lines = start.replace(/\{[^}]*\}/g, '').match(/^[ \t]*[^#\s][^\s"'`]*(?=.*\n)/gm) ?? [];
  return /^[ \t]*Type(?:@\S+)? *["'`]/m.test(start) && lines.every((word) => COMMAND.test(word.trim()));
}

/** The lines that a VHS tape enters at its shell. */
export function readTape(name: string, tape: string): Session {
  const steps = new StepList();
  const line = new TypedLine();
  let entered: string[] = [];
  let [isHidden, clipboard] = [false, ''];
  const endCommand = (): void => {
    const command = entered.join(' ').trim();
    if (command !== '' && !isHidden) steps.add(unansweredSteps(entered));
    else if (command !== '' && command !== 'clear') steps.note(`Run unseen before this: ${command}`);
    entered = [];
  };
  const spend = budgetFor(name, tape, MOST_WORK, 'the tape types or repeats too much by here. Cut it down');
  const type = (text: string, at: number): void => {
    spend(text.length, at);
    line.type(text);
  };
  const press = (key: string, at: number): void => {
    spend(KEY_WORK + line.length, at);
    if (key === 'enter' || key === 'ctrl+m' || key === 'ctrl+j') {
      entered.push(line.enter());
      spend(entered.join('\n').length, at);
      if (!wantsMore(entered)) endCommand();
      return;
    }
    if (key === 'ctrl+c') entered = [];
    if (key === 'tab') steps.note('The tape pressed Tab here, so the command may need completing.');
    line.press(key);
  };

  for (const { verb, values, at } of commandsOf(name, tape)) {
    const text = values.join(' ');
    if (verb === '#') steps.note(text);
    else if (verb === 'Type') type(text, at);
    else if (verb === 'Copy') clipboard = text;
    else if (verb === 'Paste') type(clipboard, at);
    else if (verb === 'Hide' || verb === 'Show') isHidden = verb === 'Hide';
    else if (verb === 'Env') steps.note(`Run unseen before this: export ${values.join('=')}`);
    else if (verb === 'Source') steps.note(`The tape played ${text} here, which was not imported.`);
    else
      for (let left = Math.min(Number(values[0] ?? 1), MOST_REPEATS); left > 0; left--) press(verb.toLowerCase(), at);
  }
  // A line with a stray quote was typed into some program that is no shell.
  for (const unfinished of entered.splice(0)) {
    entered = [unfinished];
    endCommand();
  }
  return steps.finish();
}

function commandsOf(name: string, tape: string): TapeCommand[] {
  const commands: TapeCommand[] = [];
  let [open, end]: [TapeCommand | undefined, number] = [undefined, 0];
  for (const { 0: token, 2: string, index } of tape.matchAll(TOKEN)) {
    const startsLine = end === 0 || tape.slice(end, index).includes('\n');
    end = index + token.length;
    const [, word, chord] = COMMAND.exec(token) ?? [];
    const verb = word ?? chord;
    if (token.startsWith('#')) {
      if (isRemark(token)) commands.push({ verb: '#', values: [token.replace(/^#+/, '')], at: index });
    } else if (verb) {
      // Comments above the settings are about the file, such as the manual that `vhs new` writes.
      if (/^(?:Set|Output|Require)$/.test(verb)) while (commands.at(-1)?.verb === '#') commands.pop();
      open = { verb, values: [], at: index };
      commands.push(open);
    } else if (open && (!startsLine || string !== undefined)) open.values.push(string ?? token);
    else {
      const line = lineNumberAt(tape, index);
      throw new Failure(`${name}:${line}: ${quote(token)} is not a command of VHS.`);
    }
  }
  return commands;
}

/** Not a command that has been commented out. */
function isRemark(comment: string): boolean {
  return !/^#+\s*(?:Type(?:@\S+)? *["'`]|Sleep \d|Set [A-Z]|Output \S+$|Enter$)/.test(comment);
}
