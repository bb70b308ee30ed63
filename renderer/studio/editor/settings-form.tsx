import type { ComponentProps, ReactElement } from 'react';
import { setSetting } from '../../../shared/edit/commands';
import { fontFiles, schemeFiles } from '../../../shared/edit/own-look';
import { promptOf } from '../../../shared/engine/reply';
import { schemeMention } from '../../../shared/format/demo';
import { DEFAULT_SETTINGS, type MatchMode, SETTING_READERS, type SettingName } from '../../../shared/format/settings';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { THEMES } from '../../../shared/terminal/themes';
import { TOOL_CHOICES, USUAL_GRIDS } from '../choices';
import { Checkbox, ChoiceField, TextField } from '../fields';
import { edit } from '../state/editing';
import { type EditedDemo, editedDemo } from '../state/store';

const MATCHING: Record<MatchMode, string> = {
  exact: 'Exact',
  spaces: 'Any spaces',
  loose: 'Any case or spaces',
  fuzzy: 'Slips too',
};

/** An empty value takes the setting's line away, which leaves its default. */
function set(name: SettingName | 'font', value: string): void {
  edit(setSetting(editedDemo(), name, value === '' ? undefined : value), { run: `setting ${name}` });
}

/** A file that is named but not there is still a choice, since the form shows what the rules say. */
function fileChoices(files: readonly string[], named: string | undefined): [value: string, label: string][] {
  return [...new Set([...files, ...(named ? [named] : [])])].sort().map((file) => [file, file]);
}

export function SettingsForm({ edited }: { edited: EditedDemo }): ReactElement {
  const { demo, turns } = edited;
  const { written, settings } = demo;
  // A start-up may set the prompt, as a recorded one with colours does, and then the setting has no effect.
  const firstPrompt = turns[0] ? promptOf(turns[0].reply.state) : settings.prompt;
  const [scheme, font] = [schemeMention(demo)?.text, written.get('font')?.text];
  const bound = (name: SettingName): Omit<ComponentProps<typeof TextField>, 'label'> => {
    const value = written.get(name)?.text;
    const reader = SETTING_READERS[name];
    const isInvalid = value !== undefined && reader.read(value) === undefined;
    return {
      value: value ?? '',
      onChange: (typed) => set(name, typed),
      isInvalid,
      hint: isInvalid ? `Needs ${reader.expects}.` : undefined,
    };
  };
  return (
    <section className="area form" aria-label="Settings" data-area="input">
      <header className="row">
        <h2 className="caption">Settings</h2>
      </header>
      <div className="fields settings">
        <TextField label="Title" {...bound('title')} />
        <TextField
          label={stripEscapes(firstPrompt).endsWith(' ') ? 'Prompt (ends in a space)' : 'Prompt'}
          isCode
          {...bound('prompt')}
          {...(firstPrompt !== settings.prompt && {
            value: stripEscapes(firstPrompt),
            readOnly: true,
            hint: `Change it in ${written.get('startup')?.text}.`,
          })}
        />
        <ChoiceField
          label="Theme"
          {...bound('theme')}
          value={scheme ?? settings.theme.name}
          choices={[
            ...Object.values(THEMES).map(({ name, label }) => [name, label] as const),
            ...fileChoices(schemeFiles(edited), scheme),
          ]}
        />
        <ChoiceField
          label="Font, from the demo’s folder"
          value={font ?? ''}
          onChange={(file) => set('font', file)}
          choices={[['', 'Built in'], ...fileChoices(fontFiles(edited), font)]}
        />
        <TextField label="Grid" placeholder="Fill the screen" suggestions={USUAL_GRIDS} {...bound('size')} />
        <ChoiceField
          label="Tool"
          {...bound('tool')}
          value={settings.tool ?? ''}
          choices={[['', 'None'], ...TOOL_CHOICES]}
        />
        <ChoiceField label="Matching" {...bound('match')} value={settings.match} choices={Object.entries(MATCHING)} />
        <TextField
          label="Typing, characters a second"
          placeholder={String(DEFAULT_SETTINGS.typing)}
          {...bound('typing')}
        />
        <TextField
          label="Pause a line, ms"
          placeholder={String(DEFAULT_SETTINGS['line-delay'])}
          {...bound('line-delay')}
        />
        <TextField label="Length of the talk, minutes" {...bound('duration')} />
        <Checkbox
          label="Enter repeats"
          checked={settings.repeat}
          onChange={(isOn) => set('repeat', isOn ? 'on' : '')}
        />
        <Checkbox
          label="Hold lines with no answer"
          checked={settings.guard}
          onChange={(isOn) => set('guard', isOn ? 'on' : '')}
        />
        <Checkbox
          label="Detours change nothing"
          checked={settings.state === 'script'}
          onChange={(isOn) => set('state', isOn ? 'script' : '')}
        />
      </div>
    </section>
  );
}
