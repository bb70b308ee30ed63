import { ChevronLeft, ChevronRight, Plus, RotateCcw, X } from 'lucide-react';
import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import { visibleVariables } from '../../../shared/engine/reply';
import type { Demo } from '../../../shared/format/demo';
import { clockOf } from '../../../shared/show/clock';
import type { Cue } from '../../../shared/show/input';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { Show, type ShowStatus } from '../../../shared/show/show';
import { readKeyboard } from '../../console/keyboard';
import { sinkOn } from '../../console/sink';
import type { TerminalView } from '../../console/terminal-view';
import { Button } from '../../ui/button';
import { waitingFor } from '../../ui/format';
import { useTerminalView } from '../../ui/use-terminal-view';
import { VariableList } from '../../ui/variable-list';
import { CommandButton } from '../command-button';
import { AddCommand } from '../dialogs/add-command';
import { openDialog } from '../dialogs/dialog';
import { useStudio } from '../state/store';

/** The console catches up with the text once typing pauses. */
const CATCH_UP_MS = 250;

/** Plays `demo` in `view`, from where `previous` stood: the same commands get the new answers. */
function startShow(
  demo: Demo,
  view: TerminalView,
  previous: Show | undefined,
  changed: (status: ShowStatus) => void,
): Show {
  const show: Show = new Show({
    demo,
    clock: clockOf(window),
    grid: view.grid,
    events: previous?.events ?? [],
    sink: sinkOn(view, () => show.drained()),
    changed: () => changed(show.status),
  });
  const halfTyped = previous?.status.line;
  previous?.stop();
  show.begin();
  if (halfTyped) show.send({ kind: 'text', text: halfTyped });
  return show;
}

/** Only a console that the author has just asked for takes the focus. */
let isFocusDue = false;

export function toggleTryIt(): void {
  const { showsTryIt, showsProblems } = useStudio.getState();
  isFocusDue = !showsTryIt || showsProblems;
  useStudio.setState({ showsTryIt: isFocusDue, showsProblems: false });
}

/** `show` outlives the console, which so opens where it was closed. */
export function TryIt({ demo, show }: { demo: Demo; show: RefObject<Show | undefined> }): ReactElement {
  const { columns } = demo.settings.size ?? DEFAULT_GRID;
  const { element, view } = useTerminalView(demo.settings.theme, {
    grid: { columns, rows: 2 },
    fill: true,
    largestFont: 13,
  });
  const [status, setStatus] = useState<ShowStatus>();
  const hasStarted = useRef(false);

  useEffect(() => {
    if (!view) return;
    const restart = (): void => {
      hasStarted.current = true;
      show.current = startShow(demo, view, show.current, setStatus);
    };
    const timer = setTimeout(restart, hasStarted.current ? CATCH_UP_MS : 0);
    return () => clearTimeout(timer);
  }, [demo, view, show]);

  useEffect(() => {
    if (!view || !element.current) return;
    view.terminal.textarea?.setAttribute('aria-label', 'Try the demo. Shift+Tab or F6 leaves');
    if (isFocusDue) view.terminal.focus();
    isFocusDue = false;
    const resizing = view.terminal.onResize(() => show.current?.resize(view.grid));
    const stopKeys = readKeyboard({
      scope: element.current,
      console: view,
      sharesPage: true,
      setup: () => ({ bindings: [], mash: false }),
      drive: (intent) => intent.kind !== 'stage' && show.current?.send(intent),
    });
    return () => {
      resizing.dispose();
      stopKeys();
      show.current?.stop();
    };
  }, [view, element, show]);

  const cue = (name: Cue): void => {
    show.current?.send({ kind: 'cue', cue: name });
    view?.terminal.focus();
  };
  const missed = status?.isLineHeld ? status.line : status?.missed;
  return (
    <section className="area try-it" aria-label="Try it" data-area="textarea">
      <header className="row">
        <h2 className="caption">Try it</h2>
        <span className={`cut grow ${missed === undefined ? 'quiet' : 'warning'}`}>
          {missed === undefined
            ? (status?.refusal?.message ?? (status?.hold ? waitingFor(status.hold) : 'Type any command below'))
            : `No rule for “${missed}”`}
        </span>
        {missed !== undefined && (
          <Button icon={Plus} label="Create it" onClick={() => openDialog(<AddCommand initial={missed} />)} />
        )}
        <Button variant="icon" icon={RotateCcw} label="Restart" onClick={() => cue('restart')} />
        <Button variant="plain" icon={ChevronLeft} label="Back" onClick={() => cue('back')} />
        <Button variant="plain" icon={ChevronRight} label="Next" onClick={() => cue('next')} />
        <CommandButton command="try-it" variant="icon" icon={X} label="Close the console" />
      </header>
      <div ref={element} className="console from-top" />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className="state" aria-label="Variables" tabIndex={0}>
        <VariableList variables={status ? visibleVariables(status.state) : []} />
      </section>
    </section>
  );
}
