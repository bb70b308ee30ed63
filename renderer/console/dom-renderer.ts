import type { IBufferCell, Terminal } from '@xterm/xterm';
import type { CellSize } from '../../shared/terminal/fit';
import type { Typesetter } from './typesetter';

// xterm has no public hook into its DOM renderer. These are the parts of version 6 that we reach.

interface RowFactory {
  defaultSpacing: number;
  readonly _themeService: { readonly colors: { readonly background: unknown } };
  createRow(...parameters: unknown[]): HTMLElement[];
  _applyMinimumContrast(
    span: HTMLElement,
    paper: unknown,
    ink: unknown,
    cell: IBufferCell,
    ...rest: unknown[]
  ): boolean;
}

interface DomRenderer {
  readonly dimensions: { readonly device: { readonly cell: CellSize } };
  readonly _rowFactory: RowFactory;
  handleSelectionChanged(start: unknown, ...rest: unknown[]): void;
}

interface Internals {
  readonly _core: { _createRenderer(): DomRenderer };
}

/** Where `createRow` takes the width of a cell, and after it what measures a character. */
const MEASURES_AT = 7;
const NO_MEASURES = [0, { get: () => 0 }];

/** Call it before the terminal opens. */
export function mendDomRenderer(terminal: Terminal, typesetter: Typesetter): void {
  const core = (terminal as Terminal & Internals)._core;
  const create = core._createRenderer.bind(core);
  core._createRenderer = () => {
    const renderer = create();
    setRowsWith(renderer, typesetter);
    mendReverseVideo(renderer._rowFactory);
    drawOnlyRealSelections(renderer);
    return renderer;
  };
}

/** xterm would space out each character by its measured width, which it keeps even if the font had yet to load. */
function setRowsWith({ dimensions, _rowFactory: factory }: DomRenderer, typesetter: Typesetter): void {
  const createRow = factory.createRow.bind(factory);
  factory.createRow = (...parameters) => {
    factory.defaultSpacing = 0;
    const spans = createRow(...parameters.toSpliced(MEASURES_AT, NO_MEASURES.length, ...NO_MEASURES));
    const { width, height } = dimensions.device.cell;
    typesetter.setCell({ width: Math.round(width), height });
    for (const span of spans) typesetter.set(span);
    return spans;
  };
}

/** After each scroll xterm would build every row a second time, for a selection that is not there. */
function drawOnlyRealSelections(renderer: DomRenderer): void {
  const drawSelection = renderer.handleSelectionChanged.bind(renderer);
  let hadSelection = false;
  renderer.handleSelectionChanged = (start, ...rest) => {
    if (start || hadSelection) drawSelection(start, ...rest);
    hadSelection = Boolean(start);
  };
}

/** Reversed text has the colour of the background, but xterm tests the foreground's contrast, and settles on grey. */
function mendReverseVideo(factory: RowFactory): void {
  const applyContrast = factory._applyMinimumContrast.bind(factory);
  factory._applyMinimumContrast = (span, paper, ink, cell, ...rest) => {
    const trueInk = cell.isInverse() && cell.isBgDefault() ? factory._themeService.colors.background : ink;
    return applyContrast(span, paper, trueInk, cell, ...rest);
  };
}
