import { type ReactElement, useMemo, useState } from 'react';
import { outputOfExcerpt } from '../../../shared/colour/coloured-output';
import { excerptOfOutput } from '../../../shared/colour/pasted';
import { answerDifferently } from '../../../shared/edit/branch';
import { responseText } from '../../../shared/edit/spelling';
import { knownCommands } from '../../../shared/engine/match';
import { textOf } from '../../../shared/engine/output';
import { respond } from '../../../shared/engine/respond';
import { commandLabel } from '../../ui/format';
import { OutputField } from '../colour/output-field';
import { ChoiceField } from '../fields';
import { edit } from '../state/editing';
import { editedDemo } from '../state/store';
import { Dialog } from './dialog';

export function AnswerDifferently({ step }: { step: number }): ReactElement {
  const { demo, turns } = editedDemo();
  const scripted = demo.script.steps.filter(({ isComment }) => !isComment).map(({ command }) => command);
  const commands = [...new Set([...knownCommands(demo), ...scripted])];
  const state = (turns[step + 1] ?? turns.at(-1))?.reply.state;
  const [command, setCommand] = useState(demo.script.steps[step + 1]?.command ?? commands[0] ?? '');
  const [output, setOutput] = useState<string>();
  const before = useMemo(() => {
    const printed = state ? textOf(respond(demo, state, { command }, { isUnattended: true }).output) : '';
    return outputOfExcerpt(excerptOfOutput(printed));
  }, [demo, state, command]);

  const branch = (): void => {
    if (output === undefined || output === before)
      throw new Error('That is what it prints already. Change the output first.');
    const { changes, file } = answerDifferently(editedDemo(), step, command, responseText(output));
    edit(changes, { selection: { file } });
  };
  return (
    <Dialog title={`Answer differently after step ${step + 1}`} confirm="Add the answer" onConfirm={branch}>
      <p className="quiet">
        Once <code>{commandLabel(demo.script.steps[step]?.command ?? '')}</code> has run, the command below prints
        something new. Until then it answers as it does now.
      </p>
      <ChoiceField
        label="Command"
        isCode
        value={command}
        onChange={setCommand}
        choices={commands.map((known) => [known, commandLabel(known)])}
      />
      <OutputField label="Its new output" isFirst value={output ?? before} onChange={setOutput} />
    </Dialog>
  );
}
