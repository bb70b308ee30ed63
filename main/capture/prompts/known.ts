export interface KnownPrompt {
  readonly family: string;
  /** It takes in the space that follows the prompt, where there is one. */
  readonly pattern: RegExp;
  /** The program prints no space after it, so none can have been trimmed from the log. */
  readonly isTight?: boolean;
}

/** What goes before a shell's prompt: the time, and the names of virtual environments. */
export const PREFIX = String.raw`(?:\[?\d\d:\d\d(?::\d\d)?\]? )?(?:\([\w.:+ -]+\) ?){0,2}`;

const USER_AT_HOST = String.raw`[\w.-]+@[\w.-]+`;

function shell(source: string, isTight = false): KnownPrompt {
  return { family: 'shell', pattern: new RegExp(`^${PREFIX}(?:${source})`), isTight };
}

/** Prompts that nothing else looks like. */
export const KNOWN_PROMPTS: readonly KnownPrompt[] = [
  {
    family: 'windbg',
    pattern: /^(?:\|\|\d+:)?(?:(?:\d+:\d{3,}|(?:[\d.]+: ?)?l?kd)(?::\w+)?|[\d?]:\?{3}|NoTarget)> ?/,
  },
  {
    family: 'gdb',
    pattern:
      /^(?:\((?:(?:cuda-|roc)?gdb|lldb|Pdb\+*|rr|dlv|byebug|rdbg)\)|gef➤ ?|pwndbg>|gdb(?:-peda)?\$|ipdb>)(?: |$)/,
  },
  { family: 'python', pattern: /^(?:>>>|In \[\d+\]:)(?: |$)/ },
  { family: 'ruby', pattern: /^(?:irb\(\w+\):\d+(?::\d+)?[>*]|\[\d+\] pry\(.+?\)>)(?: |$)/ },
  { family: 'haskell', pattern: /^(?:ghci|\*?(?:Prelude|Main)(?: [A-Z][\w.]*)*)>(?: |$)/ },
  {
    family: 'sql',
    pattern:
      /^(?:(?:mysql|sqlite|SQL|cqlsh(?::\w+)?|(?:MariaDB|MySQL) \[.+?\])>|[A-Za-z_][\w-]*=[*!]?#|postgres=[*!]?>)(?: |$)/,
  },
  // MikroTik.
  { family: 'routeros', pattern: /^\[[\w.-]+@[^\]]{1,60}\] (?:<SAFE>|[/\w -]{0,80}>)(?: |$)/ },
  // PowerShell, in a transcript too, and cmd.
  shell(String.raw`(?:\[[\w.@-]+\]: ?|\*[\w-]+\* )?PS (?:[A-Za-z]+:|[/~]|\\\\|Microsoft\.)[^<>|]{0,200}>+ ?`),
  shell('PS> ?', true),
  shell(String.raw`(?:\[PS\] )?[A-Za-z]:\\[^<>|:"*?]{0,200}>`, true),
  // Unix shells, as the common systems and themes set them up.
  shell(String.raw`\[${USER_AT_HOST}[^\]]{0,120}\] ?[$#%] ?`),
  shell(String.raw`${USER_AT_HOST}(?:(?:[: ] ?[~/\w][^$#%<>]{0,120}?)?[$#%]|(?:[: ][~/][^$#%<>]{0,120}?)?>)(?: |$)`),
  shell(String.raw`${USER_AT_HOST}:[~/][^\s$#]{0,120}[$#](?=[a-z.])`),
  shell(
    String.raw`(?:-?(?:ba|z|k)?sh-\d+\.\d+[$#]|[\w.-]+:\S+(?: \S+)?? [\w.-]+\$|[└╰]─+[^\s─-╿]{1,3}|╰─(?= |$)) {0,2}(?:(?<= )|$)`,
  ),
  // A typescript that has lost its control characters still has the window title before each prompt.
  shell(String.raw`(?:\^?\[\[?\?\d+h)?(?:\^\[)?\]?0;${USER_AT_HOST}[^$#]{0,200}[$#](?: |$)`),
  shell(String.raw`➜ {1,2}\S+(?: git:\(.+?\)(?: ✗)?)?(?: |$)`),
];
