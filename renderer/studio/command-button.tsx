import type { ComponentProps, ReactElement } from 'react';
import type { StudioCommand } from '../../shared/authoring/commands';
import { STUDIO_COMMANDS } from '../../shared/authoring/commands';
import { Button } from '../ui/button';
import { runCommand } from './commands';

export function CommandButton({
  command,
  ...rest
}: { command: StudioCommand } & Partial<ComponentProps<typeof Button>>): ReactElement {
  const { label, chord }: { label: string; chord?: string } = STUDIO_COMMANDS[command];
  return (
    <Button label={label} title={chord ? `${label} (${chord})` : label} onClick={() => runCommand(command)} {...rest} />
  );
}
