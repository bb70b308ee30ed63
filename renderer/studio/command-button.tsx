import { type ComponentProps, createContext, type ReactElement, use } from 'react';
import { STUDIO_COMMANDS, type StudioCommand } from '../../shared/authoring/commands';
import { Button } from '../ui/button';

/** The commands open dialogs that hold these buttons, so the page hands them down rather than being imported here. */
export const RunCommand = createContext<(command: StudioCommand) => void>(() => {});

export function CommandButton({
  command,
  ...rest
}: { command: StudioCommand } & Partial<ComponentProps<typeof Button>>): ReactElement {
  const runCommand = use(RunCommand);
  const { label, chord }: { label: string; chord?: string } = STUDIO_COMMANDS[command];
  return (
    <Button label={label} title={chord ? `${label} (${chord})` : label} onClick={() => runCommand(command)} {...rest} />
  );
}
