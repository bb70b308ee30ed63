import type { FormMistake, LiveForm } from '../../../shared/authoring/live-form';
import { splitLines } from '../../../shared/format/lines';
import { quote } from '../../../shared/format/quote';
import type { LiveSetup } from '../../../shared/live/live-setup';
import { amount, failureText, replacement } from '../../cli/option-values';
import { causeOf, Failure } from '../../files/failure';
import { locateProgram } from '../../program/pty';
import { typedCommand } from '../../program/typed-command';
import { existingFolder } from './existing-folder';

/** Finds the mistakes that can be found without starting anything, so that they never reach the stage. */
export function readLiveForm(form: LiveForm): { setup: LiveSetup } | { mistake: FormMistake } {
  let field: keyof LiveForm = 'program';
  const read = <Value>(name: keyof LiveForm, reader: (text: string) => Value): Value => {
    field = name;
    return reader(form[name]);
  };
  try {
    const folder = read('folder', existingFolder);
    const setup: LiveSetup = {
      folder,
      program: read('program', (text) => programIn(folder, text)),
      before: read('before', itemsOf),
      patience: read('patience', (text) => (text.trim() === '' ? undefined : amount(text.trim()))),
      failOn: read('failOn', (text) => readEach(text, failureText)),
      replace: read('replace', (text) => readEach(text, replacement)),
      prompt: form.prompt === '' ? undefined : form.prompt,
    };
    return { setup };
  } catch (thrown) {
    return { mistake: { field, message: causeOf(thrown) } };
  }
}

function programIn(folder: string, commandLine: string): string[] {
  const words = typedCommand(commandLine, folder);
  if (!words[0]) throw new Failure('Name the program to run, such as bash or gdb ./cart.');
  locateProgram(words[0], folder);
  return words;
}

function itemsOf(text: string): string[] {
  return splitLines(text).filter((line) => line.trim() !== '');
}

/** A line means what the command line's flag of the same name does. */
function readEach<Item>(text: string, readFlag: (line: string) => Item[]): Item[] {
  return itemsOf(text).flatMap((line) => {
    try {
      return readFlag(line);
    } catch (thrown) {
      throw new Failure(`${quote(line)}: ${causeOf(thrown)}`);
    }
  });
}
