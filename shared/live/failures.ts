import type { LinePattern } from '../line-pattern';
import { stripEscapes } from '../terminal/escapes';

/** What programs say when the demo has gone wrong. Each alternative is one failure, told from the others by its words. */
const USUAL_FAILURES = [
  // The network.
  /\bconnection (?:was |has been )?(?:refused|reset|timed out|closed by|aborted|failed)/,
  /\b(?:network is (?:unreachable|down)|no route to host|host (?:is )?unreachable|host is down|broken pipe)/,
  /\b(?:(?:could not|couldn't|cannot|can't|unable to|failed to) (?:resolve|connect|access|fetch|establish))/,
  /\b(?:name or service not known|failure in name resolution|nodename nor servname|no such host|unknown host)/,
  /\b(?:timed out|i\/o timeout|handshake timeout|deadline exceeded|empty reply from server|max retries exceeded)/,
  /\b(?:certificate verify failed|SSL certificate problem|certificate has expired|signed by unknown authority)/,
  /\b(?:actively refused|forcibly closed|remote (?:end|connection) (?:hung up|closed)|remote communication error)/,
  /\b(?:50[234] (?:bad gateway|service unavailable|gateway time-?out)|429 too many requests)/,
  /\bE(?:CONNREFUSED|CONNRESET|TIMEDOUT|NOTFOUND|HOSTUNREACH|NETUNREACH|AI_AGAIN|ADDRINUSE|ACCES|NOENT)\b/,
  /\baddress already in use/,
  // Permission.
  /\b(?:permission denied|operation not permitted|access (?:is )?denied|authentication failed|sorry, try again)/,
  /(?:\b40[13] (?:unauthorized|forbidden)|\((?:unauthorized|forbidden)\)|read-only file system|no space left on device)/,
  // Something is not there.
  /(?:\bcommand not found|: not found|\bunknown command|\bundefined command|\bis not recognized as)/,
  /\b(?:no such (?:file|process|container|image|device)|(?:cannot|could not) find the (?:file|path)|cannot find path)/,
  /(?:\b404 not found|\(NotFound\)|\bnot a git repository|\bno module named|\bcannot find module)/,
  /\b(?:no executable file specified|no symbol table is loaded|no source file named)/,
  /\b(?:no symbol(?= ".*" in current context)|function(?= ".*" not defined\.))/,
  /(?:(?<=^error: )no variable named|\buse of undeclared identifier)/,
  // The program under a debugger has died, or is dying. Each signal is a failure of its own.
  /\b(?:(?:received|terminated with) signal SIG\w+|(?<=\[Inferior .*\) )exited with code|the program no longer exists)/,
  /(?:\bthe program (?:is not being run|has no registers now)|^no (?:stack|frame selected|registers|threads)\.$)/,
  // The same in lldb, where SIGSTOP is how it attaches and breaks in.
  /(?:(?<=\bstop reason = )(?:signal SIG(?!STOP)\w+|EXC_(?:BAD_\w+|ARITHMETIC))|(?<=^Process \d+ )exited with status(?= = (?!0 )))/,
  /(?<=^error: )(?:process must be launched|invalid (?:process|thread)$)/,
  // The same in WinDbg, where the codes of errors start with c.
  /(?:(?<= - )code c[\da-f]{7}(?= \(.*chance)|\bno runnable debuggees)/,
  // A shell's report of a signal.
  /(?:^|(?<=: +\d+ )|(?<=^zsh: ))(?:killed|terminated|hangup|abort(?:ed)?|bus error|illegal instruction|floating point exception)(?= {2}|:? ?\d*$| \()/,
  // A crash. Python says what went wrong only on the last of its lines.
  /(?:\bsegmentation fault|\(core dumped\)|\bTraceback \(most recent call last\)|\ba problem internal to GDB)/,
];
const USUAL = new RegExp(USUAL_FAILURES.map(({ source }) => source).join('|'), 'gi');

/** Tells a failure from one that is the point of the demo, which the canned answer has too. */
export class FailureWatch {
  readonly #own: readonly LinePattern<boolean>[];
  readonly #canned: () => string;
  /** By failure, how many lines the canned answer has for it. Counted when the first one shows. */
  #allowed: Map<string, number> | undefined;
  readonly #seen = new Map<string, Set<string>>();

  constructor(failOn: readonly LinePattern<boolean>[], canned: () => string) {
    this.#own = failOn;
    this.#canned = canned;
  }

  get hasSeenExpected(): boolean {
    return this.#seen.size > 0;
  }

  /** `placeOf` names a line, so that one which is drawn again counts once. Throws if a pattern takes too long. */
  firstUnexpected(lines: readonly string[], placeOf: (index: number) => string): string | undefined {
    const first = this.#failuresIn(lines).findIndex(({ usual, own }, index) => {
      const allows = (name: string): boolean => this.#allows(name, placeOf(index));
      // One error is often said in two ways at once, of which a version of the tool may know only one.
      const isUsualExpected = usual.length === 0 || usual.filter(allows).length > 0;
      return !isUsualExpected || !own.every(allows);
    });
    return lines[first];
  }

  #failuresIn(lines: readonly string[]): { usual: string[]; own: string[] }[] {
    const texts = lines.map((line) => stripEscapes(line));
    const matches = this.#own.map((pattern) => pattern(texts));
    return texts.map((text, index) => ({
      usual: [...new Set(text.match(USUAL)?.map((words) => words.toLowerCase()))],
      own: matches.flatMap((matched, which) => (text !== '' && matched[index] ? [`pattern ${which}`] : [])),
    }));
  }

  #allows(name: string, place: string): boolean {
    this.#allowed ??= this.#countCanned();
    const places = new Set(this.#seen.get(name)).add(place);
    if (places.size > (this.#allowed.get(name) ?? 0)) return false;
    this.#seen.set(name, places);
    return true;
  }

  #countCanned(): Map<string, number> {
    const counts = new Map<string, number>();
    for (const { usual, own } of this.#failuresIn(this.#canned().split('\n'))) {
      for (const name of [...usual, ...own]) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    return counts;
  }
}
