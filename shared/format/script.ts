import { type Diagnostic, replacement, warning } from './diagnostic';
import { splitDirective } from './directive';
import { listedLines } from './listed-lines';
import { limitedSuggestions } from './near-miss';
import { ProblemList } from './problem-list';
import { quote } from './quote';
import { type Place, tokenAt } from './token';
import { SCRIPT_WORDS, spellings } from './vocabulary';

export interface Step {
  readonly command: string;
  readonly place: Place;
  readonly notes: readonly Annotation[];
  /** For the questions that its response asks, in order. */
  readonly answers: readonly ScriptedAnswer[];
  /** What to spotlight in its output, one Next each. */
  readonly marks: readonly Mark[];
  /** A `$$` line: the audience sees it, and it is entered without waiting. */
  readonly isComment: boolean;
}

export interface Annotation {
  readonly text: string;
  readonly line: number;
}

export interface ScriptedAnswer {
  readonly text: string;
  /** Its whole line. */
  readonly place: Place;
  /** From `@more`: it is typed and entered with no Next of its own. */
  readonly goesStraightOn: boolean;
}

export interface Mark {
  readonly text: string;
  /** Its whole line. */
  readonly place: Place;
}

export interface Chapter extends Annotation {
  readonly firstStep: number;
}

export interface Script {
  readonly steps: readonly Step[];
  readonly chapters: readonly Chapter[];
  /** Answers that stand before the first command, for the start-up's questions. */
  readonly openingAnswers: readonly ScriptedAnswer[];
  /** Notes that follow the last command. */
  readonly closingNotes: readonly Annotation[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The original's canned input is a script in which an empty line counts as a command. */
export function parseScript(file: string, text: string, { keepEmptyLines = false } = {}): Script {
  const steps: Step[] = [];
  const chapters: Chapter[] = [];
  const problems = new ProblemList();
  const suggest = limitedSuggestions();
  let notes: Annotation[] = [];
  const openingAnswers: ScriptedAnswer[] = [];
  let answers = openingAnswers;
  let marks: Mark[] | undefined;
  const addStep = (command: string, place: Place, isComment: boolean): void => {
    [answers, marks] = [[], []];
    steps.push({ command, place, notes, answers, marks, isComment });
    notes = [];
  };

  listedLines(file, text, problems).forEach((source, index) => {
    const line = tokenAt(file, index + 1, 0, source);
    if (!source.startsWith('@')) {
      if (keepEmptyLines || source.trim() !== '') addStep(source, line.place, source.startsWith('$$'));
      return;
    }
    const { word, rest } = splitDirective(line);
    const annotation = { text: rest.text.trim(), line: index + 1 };
    if (word.text === 'chapter') chapters.push({ ...annotation, firstStep: steps.length });
    else if (word.text === 'note') notes.push(annotation);
    else if (word.text === 'answer' || word.text === 'more')
      answers.push({ text: rest.text, place: line.place, goesStraightOn: word.text === 'more' });
    else if (word.text === 'mark' && marks && annotation.text !== '')
      marks.push({ text: annotation.text, place: line.place });
    else if (word.text === 'mark') {
      const message = marks
        ? '@mark needs the text to spotlight.'
        : '@mark is for the output of the command above it, and there is none. Move it below its command.';
      problems.push(warning(line.place, 'unmatched-mark', message, replacement('', 'Remove it')));
    } else if (word.text === 'text') addStep(rest.text, rest.place, false);
    else {
      const spelled = tokenAt(file, index + 1, 0, `@${word.text}`);
      const { hint, fixes } = suggest(spelled.text, () => spellings(SCRIPT_WORDS));
      const message = `Unknown directive ${quote(spelled.text)} is typed as a command, in view of the audience.${hint || ' If that is right, put "@text " before it.'}`;
      problems.push(warning(spelled.place, 'unknown-directive', message, ...fixes));
      addStep(source, line.place, false);
    }
  });
  return { steps, chapters, openingAnswers, closingNotes: notes, diagnostics: problems.all };
}
