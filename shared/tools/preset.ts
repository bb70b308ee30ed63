/** A line that a tool answers by itself. `response` is written as a demo's file is, and the groups of `line` are its variables 1, 2 and so on. A function makes it from group 1. */
export interface StockAnswer {
  readonly line: RegExp;
  readonly response: string | ((first: string) => string);
}

/** How a tool lists the lines that were entered. */
export interface HistoryFormat {
  readonly line: RegExp;
  /** What stands around the rows. */
  readonly heading?: string;
  readonly ending?: string;
  /** A row is its number, padded to this width, then `gap`, then the line. With a width of 0 it has no number. */
  readonly numberWidth: number;
  readonly gap: string;
  readonly firstNumber: 0 | 1;
  readonly mostRows: number;
  readonly listsItself: boolean;
}

/** What a demo needs to know to pass for a tool. */
export interface ToolPreset {
  readonly label: string;
  /** For a new demo. */
  readonly prompt: string;
  /** Tells the tool from the last line of a prompt in a captured session. */
  readonly promptShape: RegExp;
  /** Tells it from another tool with the same prompt, by the text of a log or of an asciicast. */
  readonly signs?: RegExp;
  readonly ignoresCase?: boolean;
  /** From a command's first word, or first two, to what they stand for. */
  readonly aliases: Readonly<Record<string, string>>;
  /** Any start of one of `commands` stands for it, if it fits only that one. */
  readonly takesPrefixes?: boolean;
  /** Words that the real tool knows, separated by white space. */
  readonly commands: string;
  readonly housekeeping: readonly StockAnswer[];
  readonly history?: HistoryFormat;
  /** For a line whose group 1 is no command. A line that it does not match may well be real. */
  readonly nonsense: StockAnswer;
}

/** Words that every tool's `echo` prints just as they are. */
export const PLAIN_WORDS = String.raw`[\p{L}\p{N}_.:/+][\p{L}\p{N}_.:/+=-]*(?: [\p{L}\p{N}_.:/+=-]+)*`;

export const PRINT_FIRST = '@print ${1}';
