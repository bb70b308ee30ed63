import {
  ArrowLeftRight,
  ChevronLeft,
  ChevronRight,
  Columns2,
  EyeOff,
  Hand,
  Keyboard,
  LogOut,
  type LucideIcon,
  Palette,
  Play,
  RotateCcw,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { type ComponentProps, type ReactElement, useEffect, useState } from 'react';
import type { Progress, StageSetup } from '../../shared/presenting';
import { ACTIONS, type Action, intentOf } from '../../shared/show/keymap';
import { Button } from '../ui/button';
import { chordLabel } from '../ui/format';

const SECOND_CLICK_MS = 3000;

interface ControlsProps {
  readonly setup: StageSetup;
  readonly progress: Progress;
  readonly showsKeys: boolean;
  onKeys(): void;
}

export function Controls({ setup, progress, showsKeys, onKeys }: ControlsProps): ReactElement {
  return (
    <footer className="row">
      <div className="row">
        <ActionButton action="back" icon={ChevronLeft} />
        <ActionButton action="next" icon={ChevronRight} variant="primary" />
        <ActionButton action="blank" icon={EyeOff} aria-pressed={setup.look.blank} />
        <ActionButton action="mash" icon={Hand} aria-pressed={setup.mash} />
        <ActionButton action="autoplay" icon={Play} aria-pressed={progress.autoplay} />
      </div>
      <div className="row">
        <ActionButton action="zoom-out" icon={ZoomOut} variant="icon" />
        <ActionButton action="zoom-in" icon={ZoomIn} variant="icon" />
        <ActionButton action="next-theme" icon={Palette} variant="icon" />
        <ActionButton action="rehearse" icon={Columns2} variant="icon" aria-pressed={progress.rehearsing} />
        <Button label="Keys" icon={Keyboard} aria-pressed={showsKeys} onClick={onKeys} />
        <GuardedButton action="swap-displays" icon={ArrowLeftRight} />
        <GuardedButton action="restart" icon={RotateCcw} />
        <GuardedButton action="leave" icon={LogOut} />
      </div>
    </footer>
  );
}

interface ActionProps extends Partial<ComponentProps<typeof Button>> {
  readonly action: Action;
  readonly icon: LucideIcon;
}

function ActionButton({ action, ...rest }: ActionProps): ReactElement {
  const { label, chord } = ACTIONS[action];
  return (
    <Button
      label={label}
      title={`${label} (${chordLabel(chord)})`}
      onClick={() => standin.drive(intentOf(action))}
      {...rest}
    />
  );
}

/** For what a stray click must not do: the first click only asks. */
function GuardedButton(props: ActionProps): ReactElement {
  const [isAsking, setAsking] = useState(false);
  useEffect(() => {
    const timer = isAsking ? setTimeout(() => setAsking(false), SECOND_CLICK_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isAsking]);
  if (!isAsking) return <ActionButton {...props} onClick={() => setAsking(true)} />;
  const confirm = (): void => {
    setAsking(false);
    standin.drive(intentOf(props.action));
  };
  return <ActionButton {...props} variant="primary" label={`${ACTIONS[props.action].label}?`} onClick={confirm} />;
}
