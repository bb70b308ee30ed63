import type { Wait } from '../engine/output';
import type { MaskChoices } from '../format/mask-choices';
import type { Grid, ToolName } from '../format/settings';

/** What one line showed for a while before it was drawn over. */
export interface LineState {
  readonly text: string;
  readonly ms: number;
}

/** Rows that show until the next frame or line takes their place. They have colours and no other escapes. */
export interface Frame {
  readonly kind: 'frame';
  readonly rows: readonly string[];
  /** They fill the other screen. Otherwise they stand below the lines so far. */
  readonly isFullScreen: boolean;
  /** Counted from the first of `rows`. */
  readonly cursor: { readonly row: number; readonly column: number; readonly isHidden: boolean };
}

export type Printed =
  /** `text` has colours and no other escapes. `frames` are the line's earlier states, as of a progress bar. */
  | { readonly kind: 'line'; readonly text: string; readonly frames?: readonly LineState[]; readonly isOpen?: boolean }
  | { readonly kind: 'pause'; readonly ms: number }
  | { readonly kind: 'clear' }
  /** The person pressed a key, after `ms`. */
  | Wait
  | Frame;

export interface CapturedStep {
  readonly prompt: string;
  /** What a shell with a transient prompt put in its place at Enter. */
  readonly shortPrompt?: string;
  readonly command: string;
  readonly output: readonly Printed[];
  /** It is no command, but was entered inside the one before it: at a question, or as a further line of it. */
  readonly inside?: 'answer' | 'hidden-answer' | 'more';
  /** The title of a chapter that starts here, and notes for the speaker, if the source was written for people. Each is one line. */
  readonly chapter?: string;
  readonly notes?: readonly string[];
}

/** A real session, whether it was recorded or read from a log. */
export interface Session {
  readonly opening: readonly Printed[];
  readonly steps: readonly CapturedStep[];
  /** Absent if the log ends without one. */
  readonly finalPrompt?: string;
  readonly size?: Grid;
  /** Decides between tools that have the same prompt. */
  readonly likelyTool?: ToolName;
  /** It was never run, so each time of a command needs its own branch, for `verify --update` to fill. */
  readonly isWritten?: boolean;
}

/** A secret that was found. Its value is gone, unless the author keeps it. */
export interface Masked {
  readonly kind: string;
  /** What stands just before it on its line, by which the author can tell it from the others. */
  readonly lead: string;
  readonly shownAs: string;
  /** The author has undone this mask, or has asked for it. */
  readonly choice?: 'keep' | 'mask';
  /** It is also an everyday word, such as `admin`, and was left where it stands as one. */
  readonly standsElsewhere?: boolean;
}

export const STANDS_ELSEWHERE = 'only where it is given as one: the same short or common word stands elsewhere';

export interface Replacement {
  readonly from: string;
  readonly to: string;
  /** Leave it alone inside a longer word. */
  readonly isWord?: boolean;
}

/** Something that names a person or a machine, with a suggestion for it. */
export interface Finding extends Replacement {
  readonly kind: 'user name' | 'host name' | 'home path' | 'e-mail address';
}

/** A session, ready for the author's review. */
export interface Capture {
  readonly session: Session;
  /** What the author should look at before trusting the demo, a sentence each. */
  readonly doubts: readonly string[];
  readonly masked: readonly Masked[];
  /** Those that it was masked with, for the demo's rules. */
  readonly choices: MaskChoices;
  readonly findings: readonly Finding[];
}

/** How many steps its script has. */
export function countCommands({ steps }: Session): number {
  return steps.filter(({ inside }, index) => !inside || index === 0).length;
}

/** The session with each prompt, command, line and row of a frame rewritten. */
export function rewriteSession(
  session: Session,
  rewrite: (text: string) => string,
  rewriteFrames = (frames: readonly Frame[]): readonly Frame[] =>
    frames.map((frame) => ({ ...frame, rows: frame.rows.map(rewrite) })),
): Session {
  const inOutput = (output: readonly Printed[]): Printed[] => {
    const frames = rewriteFrames(output.filter((printed) => printed.kind === 'frame')).values();
    return output.map((printed) => {
      if (printed.kind === 'frame') return frames.next().value ?? printed;
      if (printed.kind !== 'line') return printed;
      const text = rewrite(printed.text);
      const isTouched = text !== printed.text || printed.frames?.some((frame) => rewrite(frame.text) !== frame.text);
      // An earlier state could hold the first half of what was rewritten.
      return isTouched ? { kind: 'line', text, isOpen: printed.isOpen } : printed;
    });
  };
  return {
    ...session,
    opening: inOutput(session.opening),
    steps: session.steps.map(({ prompt, shortPrompt, command, output, chapter, notes, ...rest }) => ({
      ...rest,
      ...(shortPrompt !== undefined && { shortPrompt: rewrite(shortPrompt) }),
      ...(chapter !== undefined && { chapter: rewrite(chapter) }),
      ...(notes && { notes: notes.map(rewrite) }),
      prompt: rewrite(prompt),
      command: rewrite(command),
      output: inOutput(output),
    })),
    finalPrompt: session.finalPrompt && rewrite(session.finalPrompt),
  };
}
