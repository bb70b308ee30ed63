import { Diff, Play, Square } from 'lucide-react';
import {
  type ComponentProps,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  useEffect,
  useMemo,
  useState,
} from 'react';
import type { Demo } from '../../../shared/format/demo';
import { showControls } from '../../../shared/format/quote';
import type { Grid, Settings } from '../../../shared/format/settings';
import type { Outcome } from '../../../shared/preview/outcomes';
import { clockOf } from '../../../shared/show/clock';
import { DEFAULT_GRID } from '../../../shared/show/look';
import { PacedWriter } from '../../../shared/show/paced-writer';
import { stripEscapes } from '../../../shared/terminal/escapes';
import { usedPart } from '../../../shared/terminal/fit';
import { Button } from '../../ui/button';
import { describeHolds } from '../../ui/format';
import { Still } from '../../ui/still';
import { LONGEST_SHOWN, pictureOf } from './picture';

const LARGEST_FONT = 13;
const MOST_LABELS = 4;

/** Resizing a terminal is slow, so a pane's columns grow this many at a time as its longest line is typed. */
const COLUMN_STEP = 4;

export function paneGrid(stage: Grid, text: string): Grid {
  const { columns, rows } = usedPart(stage, text);
  return { columns: Math.min(stage.columns, Math.ceil(columns / COLUMN_STEP) * COLUMN_STEP), rows };
}

const grids = new WeakMap<Outcome, Grid>();

export function gridFor({ size = DEFAULT_GRID }: Settings, outcome: Outcome): Grid {
  const grid = grids.get(outcome) ?? paneGrid(size, outcome.echo + pictureOf(outcome).text);
  grids.set(outcome, grid);
  return grid;
}

function listed(labels: readonly string[], separator: string): string {
  const more = labels.length > MOST_LABELS ? ` and ${labels.length - MOST_LABELS} more` : '';
  return showControls(stripEscapes(labels.slice(0, MOST_LABELS).join(separator))) + more;
}

function reachOf(steps: readonly number[]): string {
  const numbers = steps.filter((step) => step >= 0).map((step) => String(step + 1));
  const parts = [
    steps.includes(-1) ? 'start-up' : '',
    numbers.length > 0 ? `script step${numbers.length > 1 ? 's' : ''} ${listed(numbers, ', ')}` : '',
  ];
  return parts.filter(Boolean).join(', ');
}

interface PaneProps extends Pick<ComponentProps<typeof Still>, 'grid' | 'text' | 'fromTop' | 'spotlight' | 'onSelect'> {
  readonly settings: Settings;
  readonly className?: string;
  /** It may be lower than its rows, so the keyboard must be able to scroll it. */
  readonly scrolls?: boolean;
  /** Its caption. */
  readonly children: ReactNode;
}

export function Pane({ settings: { theme }, className = '', scrolls, children, ...still }: PaneProps): ReactElement {
  const style = { '--paper': theme.background, '--columns': still.grid.columns } as CSSProperties;
  return (
    <figure className={`pane ${className}`} style={style}>
      <figcaption className="row">{children}</figcaption>
      <div className="paper" tabIndex={scrolls ? 0 : undefined}>
        <Still {...still} theme={theme} growsDown largestFont={LARGEST_FONT} />
      </div>
    </figure>
  );
}

interface OutcomeProps {
  readonly demo: Demo;
  /** The script plays its response, in one outcome or another. */
  readonly isScripted: boolean;
  /** The same for all panes, so that their type is one size. */
  readonly columns: number;
  /** Named when several responses are side by side. */
  readonly file: string | undefined;
  readonly outcome: Outcome;
  /** Its response has no other outcome. */
  readonly isOnly: boolean;
  readonly highlighted: string | undefined;
  /** Undefined while differences are off. */
  readonly isCompared: boolean | undefined;
  onCompare(): void;
}

export function OutcomePane({
  demo: { settings, script },
  isScripted,
  columns,
  file,
  outcome,
  isOnly,
  highlighted,
  isCompared,
  onCompare,
}: OutcomeProps): ReactElement {
  const { echo, states, steps, effects, refusal } = outcome;
  const [played, toggleReplay] = useReplay(outcome, settings['line-delay']);
  const picture = useMemo(() => pictureOf(outcome), [outcome]);
  const { rows } = gridFor(settings, outcome);
  const isUnreached = isScripted && steps.length === 0;
  const isNamedBySteps = states.length === 0 && !isOnly && steps.length > 0;
  const remarks = [
    !isNamedBySteps && reachOf(steps),
    !isScripted && script.steps.length > 0 && 'not in the script',
    describeHolds(outcome, script.steps[steps[0] ?? -1]),
    effects.length > 0 && `sets ${listed(effects, ', ')}`,
    picture.remark,
    outcome.text === '' && !refusal && 'prints nothing',
  ];
  const label =
    [file, isNamedBySteps ? reachOf(steps) : listed(states, ' or ')].filter(Boolean).join(': ') ||
    (isOnly ? 'Always' : 'Otherwise');
  const remark = remarks.filter(Boolean).join(' · ');
  return (
    <Pane
      settings={settings}
      grid={{ columns, rows }}
      text={echo + (played ?? highlighted ?? picture.text)}
      fromTop={played === undefined}
      className={isUnreached ? 'unreached' : ''}
    >
      <b className="cut code" title={label}>
        {label}
      </b>
      {isUnreached && <span className="badge">the script never gets here</span>}
      <span className={`cut grow ${refusal ? 'error' : 'quiet'}`} title={refusal ?? remark}>
        {refusal ?? remark}
      </span>
      {isCompared !== undefined && (
        <Button variant="icon" icon={Diff} label="Compare this pane" aria-pressed={isCompared} onClick={onCompare} />
      )}
      <Button
        variant="icon"
        icon={played === undefined ? Play : Square}
        label={played === undefined ? 'Replay with real timing' : 'Stop the replay'}
        onClick={toggleReplay}
      />
    </Pane>
  );
}

/** While a replay runs, the text that it has played so far. An edit ends it. */
function useReplay(outcome: Outcome, lineDelay: number): [played: string | undefined, toggle: () => void] {
  const [replaying, setReplaying] = useState<Outcome>();
  const [played, setPlayed] = useState('');
  const isPlaying = replaying === outcome;
  useEffect(() => {
    if (!isPlaying) return;
    const write = (text: string): void => setPlayed((before) => (before + text).slice(-LONGEST_SHOWN));
    const writer = new PacedWriter({
      output: outcome.output,
      lineDelay,
      clock: clockOf(window),
      write,
      done: () => setReplaying(undefined),
    });
    writer.play();
    return () => writer.stop();
  }, [isPlaying, outcome, lineDelay]);
  const toggle = (): void => {
    setPlayed('');
    setReplaying(isPlaying ? undefined : outcome);
  };
  return [isPlaying ? played : undefined, toggle];
}
