import type { SettingName } from './settings';

/** One `@` word. The checker's suggestions and the editor's completion and help all read these. */
export interface WordHelp {
  readonly usage: string;
  readonly help: string;
}

export const RESPONSE_WORDS = {
  sleep: { usage: '@sleep MS', help: 'Pause for this many milliseconds.' },
  let: { usage: '@let NAME=VALUE', help: 'Set a variable. Nothing is trimmed or expanded.' },
  set: { usage: '@set NAME=VALUE', help: 'Set a variable, expanding variables and escapes in the value.' },
  if: {
    usage: '@if NAME=VALUE',
    help: 'Play what follows only if the variable has this value. != tests the opposite.',
  },
  elif: { usage: '@elif NAME=VALUE', help: 'Another test, tried when no branch above was taken.' },
  else: { usage: '@else', help: 'Play what follows if no branch above was taken.' },
  endif: { usage: '@endif', help: 'End a conditional.' },
  text: { usage: '@text TEXT', help: 'Print a line verbatim: for output that starts with @.' },
  print: { usage: '@print TEXT', help: 'Print a line, expanding variables and escapes such as \\e and \\r.' },
  write: { usage: '@write TEXT', help: 'Like @print, with no line end: for progress bars.' },
  include: { usage: '@include FILE', help: 'Play another response here.' },
  note: { usage: '@note TEXT', help: 'A comment that only the presenter sees.' },
  wait: {
    usage: '@wait [MS]',
    help: 'Hold until Next or any key, as a pager does. Unattended, pause for MS (default 1500).',
  },
  'wait-interrupt': {
    usage: '@wait-interrupt [MS]',
    help: 'Hold until Ctrl+C or Next, then play the rest: for a server, or a running program.',
  },
  ask: { usage: '@ask NAME', help: 'Read a line into a variable. Put the question before it, with @write.' },
  'ask-hidden': { usage: '@ask-hidden NAME', help: 'Like @ask, with no echo: for a password.' },
  clear: { usage: '@clear', help: 'Clear the screen.' },
  exit: { usage: '@exit', help: 'End the show.' },
} as const satisfies Record<string, WordHelp>;

/** The settings that name a text file. */
export const FILE_SETTINGS = ['startup', 'unknown', 'script'] as const;
export type FileSetting = (typeof FILE_SETTINGS)[number] | 'font';

type OtherRulesWord = 'rewrite' | 'alias' | 'command' | 'pattern' | 'keep' | 'mask';

export const RULES_WORDS: Record<SettingName | FileSetting | OtherRulesWord, WordHelp> = {
  prompt: { usage: '@prompt=TEXT', help: 'The prompt, verbatim. Its trailing space matters.' },
  startup: { usage: '@startup=FILE', help: 'Played before the first prompt.' },
  rewrite: { usage: '@rewrite FROM=TO', help: 'A typed line that starts with FROM has that start replaced by TO.' },
  alias: {
    usage: '@alias SHORT=LONG',
    help: 'A line whose first word is SHORT is tried again with LONG, if it has no rule as typed.',
  },
  tool: {
    usage: '@tool=NAME',
    help: 'Brings that tool’s abbreviations, housekeeping and error for nonsense. Its other commands are held.',
  },
  guard: {
    usage: '@guard=on',
    help: 'Enter on a line that has no answer does nothing on the stage, and the line stays.',
  },
  command: { usage: '@command COMMAND=FILE', help: 'A rule for a command that starts with ; or @.' },
  pattern: { usage: '@pattern GLOB=FILE', help: 'Each * matches any text, and sets the variables 1, 2 and so on.' },
  unknown: { usage: '@unknown=FILE', help: 'Played for a line that matches nothing.' },
  match: {
    usage: '@match=exact|spaces|loose|fuzzy',
    help: 'spaces forgives extra spaces, loose letter case too, and fuzzy also slips.',
  },
  repeat: { usage: '@repeat=on', help: 'Enter on an empty line runs the last command again.' },
  state: {
    usage: '@state=typed|script',
    help: 'With script, each step answers as it does in the script, and a detour changes nothing.',
  },
  script: { usage: '@script=FILE', help: 'The script of the talk. Default: script.txt.' },
  'line-delay': { usage: '@line-delay=MS', help: 'The pause before each printed line. Default: 1.' },
  title: { usage: '@title=TEXT', help: 'The name of the demo and of its window.' },
  theme: {
    usage: '@theme=NAME|FILE',
    help: 'The colours of the stage: a theme, or a colour scheme from Windows Terminal or iTerm2.',
  },
  font: { usage: '@font=FILE', help: 'A monospaced font in the demo’s folder: TTF, OTF, TTC, WOFF or WOFF2.' },
  size: { usage: '@size=COLSxROWS', help: 'Keep this grid on any screen, by scaling the type.' },
  typing: { usage: '@typing=CHARS_PER_SECOND', help: 'How fast scripted commands are typed.' },
  duration: { usage: '@duration=MINUTES', help: 'The length of the talk, for the presenter’s clock.' },
  keep: {
    usage: '@keep TEXT',
    help: 'In verify and live shows, this text is not masked, though it looks like a secret.',
  },
  mask: {
    usage: '@mask DIGEST',
    help: 'In verify and live shows, a text of your own is masked. Record and Import write its digest here.',
  },
};

export const SCRIPT_WORDS = {
  chapter: {
    usage: '@chapter TITLE',
    help: 'Start a chapter. Its title is on the presenter console, in a handout and in an asciicast’s markers, never on the stage.',
  },
  note: { usage: '@note TEXT', help: 'A note for the next command. Only the presenter sees it.' },
  answer: {
    usage: '@answer TEXT',
    help: 'What Next types at the next @ask of the command above. Alone, a bare Enter.',
  },
  more: {
    usage: '@more TEXT',
    help: 'Like @answer, but typed straight on: a further line of a heredoc, a loop or a function.',
  },
  mark: {
    usage: '@mark TEXT',
    help: 'After the command above, one Next spotlights TEXT wherever its output has it, and dims the rest.',
  },
  text: { usage: '@text COMMAND', help: 'A command that starts with @. Alone, it is Enter on an empty line.' },
} as const satisfies Record<string, WordHelp>;

export function spellings(words: Record<string, WordHelp>): string[] {
  return Object.keys(words).map((word) => `@${word}`);
}
