import { ChevronLeft, ChevronRight, Diff, Maximize2, Minimize2, Monitor, PinOff, SquareTerminal } from 'lucide-react';
import { type CSSProperties, type ReactElement, type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { scriptItemsOf } from '../../../shared/edit/script';
import type { Demo } from '../../../shared/format/demo';
import { plural } from '../../../shared/plural';
import { highlightDifferences } from '../../../shared/preview/differences';
import { outcomesOf } from '../../../shared/preview/outcomes';
import { Button } from '../../ui/button';
import { CommandButton } from '../command-button';
import { previewMark } from '../state/marks';
import { type EditedDemo, togglePin, useStudio } from '../state/store';
import { gridFor, OutcomePane } from './panes';
import { pictureOf } from './picture';
import { ScreenPane } from './screen-pane';

/** Each pane is a real terminal, and more than this are too small to read anyway. */
const PANES_A_PAGE = 6;

export function Previews({ edited }: { edited: EditedDemo }): ReactElement {
  const { demo } = edited;
  // The editor shows a newly opened file first, and its previews follow.
  const { file, item: index, mark } = useDeferredValue(useStudio((state) => state.selection));
  const pinned = useStudio((state) => state.pinned);
  const isTryItInView = useStudio((state) => state.showsTryIt && !state.showsProblems);
  const [isExpanded, setExpanded] = useState(false);
  const [wantsScreen, setWantsScreen] = useState(true);
  const files = [...new Set([...pinned, file])].filter((path) => demo.responses.has(path));

  const item = index === undefined ? undefined : scriptItemsOf(demo.script)[index];
  const isRulesOrScript = demo.texts.has(file) && !demo.responses.has(file);
  const stepsPlayed = item ? (item.kind === 'step' ? item.index + 1 : item.chapter.firstStep) : 0;
  const hasScreen = item !== undefined || isRulesOrScript;
  const showsScreen = hasScreen && (wantsScreen || mark !== undefined || files.length === 0);
  return (
    <section className={isExpanded ? 'area expanded' : 'area'} aria-label="Preview" data-area>
      <Panes
        key={files.join('\n')}
        demo={demo}
        files={files}
        pinned={pinned}
        screen={
          showsScreen && <ScreenPane edited={edited} stepsPlayed={stepsPlayed} isOfStep={item?.kind === 'step'} />
        }
      >
        {hasScreen && files.length > 0 && (
          <Button
            variant="plain"
            icon={Monitor}
            label="Screen"
            title="Show the whole screen beside the outcomes"
            aria-pressed={showsScreen}
            onClick={() => {
              setWantsScreen(!showsScreen);
              previewMark(undefined);
            }}
          />
        )}
        {!isTryItInView && !isExpanded && (
          <CommandButton command="try-it" variant="plain" icon={SquareTerminal} label="Try it" />
        )}
        <Button
          variant="icon"
          icon={isExpanded ? Minimize2 : Maximize2}
          label={isExpanded ? 'Back to the editor' : 'Give the preview the whole window'}
          onClick={() => setExpanded(!isExpanded)}
        />
      </Panes>
    </section>
  );
}

interface PanesProps {
  readonly demo: Demo;
  readonly files: readonly string[];
  readonly pinned: readonly string[];
  /** The whole screen, to stand beside the outcomes. */
  readonly screen: ReactNode;
  /** More buttons for the header. */
  readonly children: ReactNode;
}

function Panes({ demo, files, pinned, screen, children }: PanesProps): ReactElement {
  const [wantedPage, setPage] = useState(0);
  const [compared, setCompared] = useState<readonly string[]>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key of this component stands for `files`
  const groups = useMemo(
    () =>
      files.flatMap((file) => {
        const response = demo.responses.get(file);
        return response ? [{ file, ...outcomesOf(demo, response) }] : [];
      }),
    [demo],
  );

  // Every response has its share of each page, so that pinned ones stay side by side.
  const share = Math.floor(PANES_A_PAGE / Math.max(1, groups.length));
  const pagesOf = (count: number): number => Math.max(1, Math.ceil(count / share));
  const pages = Math.max(1, ...groups.map(({ all }) => pagesOf(all.length)));
  const page = Math.min(wantedPage, pages - 1);
  const scriptedFiles = new Set(
    groups.filter(({ all }) => all.some(({ steps }) => steps.length > 0)).map(({ file }) => file),
  );
  const all = groups.flatMap(({ file, all: outcomes }) =>
    outcomes.map((outcome, index) => ({
      id: `${file} ${index}`,
      file,
      outcome,
      isOnly: outcomes.length === 1,
      isScripted: scriptedFiles.has(file),
      isShown: Math.floor(index / share) === Math.min(page, pagesOf(outcomes.length) - 1),
    })),
  );
  const panes = all.filter(({ isShown }) => isShown);

  const columns = Math.max(1, ...panes.map(({ outcome }) => gridFor(demo.settings, outcome).columns));
  const pair = all.filter(({ id }) => compared?.includes(id));
  const [first, second] = pair.map(({ outcome }) => pictureOf(outcome).text);
  const highlighted = useMemo(
    () => (first === undefined || second === undefined ? [] : highlightDifferences(first, second, demo.settings.theme)),
    [first, second, demo.settings.theme],
  );
  const firstOfEach = groups.map(({ file }) => panes.find((pane) => pane.file === file)?.id ?? '');
  const toggleDifferences = (): void =>
    setCompared(compared ? undefined : (groups.length > 1 ? firstOfEach : panes.map(({ id }) => id)).slice(0, 2));

  return (
    <>
      <header className="row">
        <h2 className="caption">Preview</h2>
        <span className="quiet cut grow">
          {all.length > 1 &&
            `${plural(all.length, 'outcome')}${groups.some(({ isPartial }) => isPartial) ? ', maybe more' : ''}`}
        </span>
        {pinned.map((file) => (
          <Button
            key={file}
            variant="plain"
            icon={PinOff}
            label={file}
            aria-label={`Unpin ${file}`}
            onClick={() => togglePin(file)}
          />
        ))}
        {pages > 1 && (
          <>
            <Button
              variant="icon"
              icon={ChevronLeft}
              label="Previous outcomes"
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <span className="quiet">{`${page + 1}/${pages}`}</span>
            <Button
              variant="icon"
              icon={ChevronRight}
              label="More outcomes"
              disabled={page === pages - 1}
              onClick={() => setPage(page + 1)}
            />
          </>
        )}
        <Button
          variant="plain"
          icon={Diff}
          label="Differences"
          disabled={all.length < 2}
          aria-pressed={compared !== undefined}
          onClick={toggleDifferences}
        />
        {children}
      </header>
      <div className="screen-and-panes">
        {screen}
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <div className="scroll panes" style={{ '--columns': columns } as CSSProperties} tabIndex={0}>
          {panes.map(({ id, file, outcome, isOnly, isScripted }) => (
            <OutcomePane
              key={id}
              demo={demo}
              columns={columns}
              isScripted={isScripted}
              file={groups.length > 1 ? file : undefined}
              outcome={outcome}
              isOnly={isOnly}
              highlighted={highlighted[pair.findIndex((pane) => pane.id === id)]}
              isCompared={compared?.includes(id)}
              onCompare={() => setCompared([...(compared ?? []).filter((other) => other !== id), id].slice(-2))}
            />
          ))}
          {panes.length === 0 && !screen && <p className="empty">No rule names this file, so nothing plays it.</p>}
        </div>
      </div>
    </>
  );
}
