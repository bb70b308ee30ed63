import { type ComponentProps, type ReactElement, useState } from 'react';
import type { FormMistake, LiveForm } from '../../../shared/authoring/live-form';
import { unsavedFiles } from '../../../shared/authoring/working-copy';
import { DEFAULT_PATIENCE_SECONDS } from '../../../shared/live/live-setup';
import { Dialog, openDialog } from '../dialogs/dialog';
import { TextField } from '../fields';
import { forgetCutOffShow } from '../state/demo-actions';
import { takeRealAnswers } from '../state/real-answers';
import { editedDemo } from '../state/store';
import { reviewRealAnswers } from './keep-answers';
import { RunListDialog } from './run-list';

const RARE_FIELDS: readonly (keyof LiveForm)[] = ['patience', 'prompt', 'failOn', 'replace'];

let formsShown = 0;

/** Asks for the show, and opens whichever dialog comes next. The main process decides whether anything starts. */
async function presentLive(form: LiveForm, rehearse: boolean, agreedTo?: string): Promise<void> {
  const presented = editedDemo();
  const outcome = await standin.presentLive({ unsaved: unsavedFiles(presented), form, rehearse, agreedTo });
  // A new key opens the form afresh, with the focus on the mistake.
  const backToForm = (mistake?: FormMistake): void =>
    openDialog(<LiveFormDialog key={++formsShown} remembered={form} mistake={mistake} />);
  if (outcome.kind === 'mistaken') backToForm(outcome.mistake);
  else if (outcome.kind === 'not-agreed') {
    const { list, hasChanged, fingerprint } = outcome;
    openDialog(
      <RunListDialog
        key={fingerprint}
        list={list}
        hasChanged={hasChanged}
        confirm={rehearse ? 'Agree and rehearse' : 'Agree and present'}
        onAgree={() => presentLive(form, rehearse, fingerprint)}
        onBack={() => backToForm()}
      />,
    );
  } else {
    forgetCutOffShow();
    if (takeRealAnswers(presented.demo, outcome.answers)) reviewRealAnswers();
  }
}

export function LiveFormDialog({ remembered, mistake }: { remembered: LiveForm; mistake?: FormMistake }): ReactElement {
  const [form, setForm] = useState(remembered);
  const field = (name: keyof LiveForm, label: string, hint?: string): ComponentProps<typeof TextField> => {
    const isInvalid = mistake?.field === name && form[name] === remembered[name];
    return {
      label,
      hint: isInvalid ? mistake.message : hint,
      isInvalid,
      isFirst: isInvalid,
      isCode: true,
      value: form[name],
      onChange: (text) => setForm({ ...form, [name]: text }),
    };
  };
  return (
    <Dialog
      title="Present live"
      confirm="Present live"
      onConfirm={() => presentLive(form, false)}
      alternative={{ label: 'Rehearse live', run: () => presentLive(form, true) }}
    >
      <p className="quiet">
        A real program answers. If it hangs, fails or dies, the canned answer takes over unseen. This form is remembered
        on this computer, and never in the demo.
      </p>
      <TextField {...field('program', 'Program', 'With its arguments, such as gdb ./cart')} />
      <TextField {...field('folder', 'Start in')} />
      <TextField {...field('before', 'Set-up commands', 'One a line. They are typed first, off the stage.')} rows={2} />
      <details open={RARE_FIELDS.some((name) => remembered[name] !== '')}>
        <summary>More options</summary>
        <div className="field-pairs">
          <TextField
            {...field('patience', 'Patience', 'Seconds of silence beyond the canned answer’s')}
            placeholder={String(DEFAULT_PATIENCE_SECONDS)}
          />
          <TextField
            {...field('prompt', 'Real prompt', 'As text or a regular expression')}
            placeholder="Found by itself"
          />
          <TextField {...field('failOn', 'Fail on', 'One regular expression a line')} rows={2} />
          <TextField {...field('replace', 'Replace', 'One OLD=NEW a line')} rows={2} />
        </div>
      </details>
    </Dialog>
  );
}
