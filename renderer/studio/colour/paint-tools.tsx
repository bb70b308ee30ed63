import { Bold, RemoveFormatting } from 'lucide-react';
import { type ComponentProps, type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { COLOURS, type Paint, restyleFor } from '../../../shared/colour/paint';
import { PLAIN } from '../../../shared/colour/style';
import { Button } from '../../ui/button';
import { inkClassesOf } from './ink-classes';
import './colour.css';

const HUES = Object.keys(COLOURS) as (keyof typeof COLOURS)[];
/** Each is pressed with Ctrl, or Command on a Mac. */
const KEYS = new Map<Paint, string>([
  ...HUES.map((hue, index) => [hue, String(index + 1)] as const),
  ['none', String(HUES.length + 1)],
  ['bold', 'B'],
]);

export function paintForKey(event: globalThis.KeyboardEvent): Paint | undefined {
  // On a Mac, Control+B moves the caret.
  const isChord = navigator.userAgent.includes('Macintosh') ? event.metaKey : event.ctrlKey;
  if (!isChord || event.altKey || event.shiftKey) return undefined;
  // On a French keyboard, the digits' keys give other characters.
  const pressed = /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key.toUpperCase();
  return [...KEYS].find(([, key]) => key === pressed)?.[0];
}

/** One stop for Tab, in which the arrow keys move. */
function moveAlong({ key, currentTarget, target }: KeyboardEvent<HTMLElement>): void {
  const buttons = [...currentTarget.querySelectorAll('button')];
  const at = buttons.indexOf(target as HTMLButtonElement);
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % buttons.length, Home: 0, End: -1 }[key];
  if (next !== undefined) buttons.at(next)?.focus();
}

interface PaintToolsProps {
  onPaint(paint: Paint): void;
  /** More buttons, with a `tabIndex` of -1. */
  readonly children?: ReactNode;
}

export function PaintTools({ onPaint, children }: PaintToolsProps): ReactElement {
  const [tabStop, setTabStop] = useState<Paint>('red');
  const propsFor = (paint: Paint, label: string): ComponentProps<'button'> => ({
    title: `${label} (Ctrl+${KEYS.get(paint)})`,
    'aria-label': label,
    'aria-keyshortcuts': `Control+${KEYS.get(paint)}`,
    tabIndex: paint === tabStop ? 0 : -1,
    onFocus: () => setTabStop(paint),
    onClick: () => onPaint(paint),
  });
  return (
    <div
      className="paint-tools"
      role="toolbar"
      aria-label="Colour the selected text"
      onKeyDown={moveAlong}
      // The text keeps the focus, and so its selection stays in view.
      onMouseDown={(event) => event.preventDefault()}
    >
      {HUES.map((hue) => (
        <button
          key={hue}
          type="button"
          className="button plain"
          {...propsFor(
            hue,
            hue.replace(/^./, (initial) => initial.toUpperCase()),
          )}
        >
          <span className={`swatch ${inkClassesOf(restyleFor(hue, [])(PLAIN)).text}`} />
        </button>
      ))}
      <Button variant="icon" icon={RemoveFormatting} label="No colour" {...propsFor('none', 'No colour')} />
      <Button variant="icon" icon={Bold} label="Bold" {...propsFor('bold', 'Bold')} />
      {children}
    </div>
  );
}
