import { type ReactElement, useMemo, useState } from 'react';
import { answerDifferently } from '../../../shared/edit/branch';
import { responseText } from '../../../shared/edit/spelling';
import { knownCommands } from '../../../shared/engine/match';
import { textOf } from '../../../shared/engine/output';
import { respond } from '../../../shared/engine/respond';
import { joinLines, splitLines } from '../../../shared/format/lines';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { commandLabel } from '../../ui/format';
import { ChoiceField, TextField } from '../fields';
import { edit } from '../state/editing';
import { editedDemo } from '../state/store';
import { Dialog } from './dialog';

/** Each line as it ends up, without a progress bar's earlier states. */
function withoutRedraws(output: string): string {
  return output
    .split('\n')
    .map((line) => line.slice(line.lastIndexOf('\r') + 1))
    .join('\n');
}

export function AnswerDifferently({ step }: { step: number }): ReactElement {
  const { demo, turns } = editedDemo();
  const scripted = demo.script.steps.filter(({ isComment }) => !isComment).map(({ command }) => command);
  const commands = [...new Set([...knownCommands(demo), ...scripted])];
  const state = (turns[step + 1] ?? turns.at(-1))?.reply.state;
  const [command, setCommand] = useState(demo.script.steps[step + 1]?.command ?? commands[0] ?? '');
  const [output, setOutput] = useState<string>();
  const coloured = useMemo(
    () =>
      splitLines(withoutRedraws(state ? textOf(respond(demo, state, { command }, { isUnattended: true }).output) : '')),
    [demo, state, command],
  );
  const before = joinLines(coloured.map(stripEscapes));

  const branch = (): void => {
    if (output === undefined || output === before)
      throw new Error('That is what it prints already. Change the output first.');
    // The field shows no colours, so a line that was left alone gets its own back.
    const lines = splitLines(output).map((line) => coloured.find((old) => stripEscapes(old) === line) ?? line);
    const { changes, file } = answerDifferently(editedDemo(), step, command, responseText(joinLines(lines)));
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
      <TextField label="Its new output" rows={10} isCode isFirst value={output ?? before} onChange={setOutput} />
    </Dialog>
  );
}
