import { type ReactElement, useEffect, useReducer, useRef, useState } from 'react';
import { roleOf } from '../../../shared/edit/completions';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import type { Place } from '../../../shared/format/token';
import { type EditedDemo, editedDemo } from '../state/store';
import { registerAssistance } from './assistance';
import { carryColours } from './colour-clipboard';
import { showColours } from './colour-decorations';
import { keepTyping, selectWordsClearOfEscapes, takeColourKeys } from './colour-editing';
import type { FileModel } from './file-model';
import { registerGrammars } from './grammars';
import { disposeModels, fileShownBy, modelOf, needsPreparing, pathOf, prepareModel, useCodesShown } from './models';
import { EDITOR_OPTIONS, monaco } from './monaco';
import './editor.css';

registerGrammars();
registerAssistance();

const MOST_MARKERS = 500;
const PLACEHOLDERS = {
  rules: 'COMMAND=FILE, one rule a line',
  script: 'One command a line',
  response: 'Type or paste what this command prints',
};

function markerOf(problem: Diagnostic, file: FileModel): monaco.editor.IMarkerData {
  const severity = problem.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning;
  return { ...file.rangeOf(problem), severity, message: problem.message };
}

/** False while a large file's model is being made. */
function useIsPrepared(edited: EditedDemo, file: string): boolean {
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  const isNeeded = needsPreparing(edited, file);
  useEffect(() => {
    if (!isNeeded) return;
    const leaving = new AbortController();
    void prepareModel(editedDemo(), file, leaving.signal).then(renderAgain);
    return () => leaving.abort();
  }, [isNeeded, file]);
  return !isNeeded;
}

interface TextEditorProps {
  readonly edited: EditedDemo;
  readonly file: string;
  /** It is selected, and the editor takes the focus. */
  readonly place?: Place;
  /** It is only scrolled to. */
  readonly lineInView?: number;
}

export function TextEditor({ edited, file, place, lineInView }: TextEditorProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const viewStates = useRef(new Map<string, monaco.editor.ICodeEditorViewState | null>());
  const drawColours = useRef<() => void>(undefined);
  const areCodesShown = useCodesShown();
  const isReady = useIsPrepared(edited, file);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();

  useEffect(() => {
    if (!element.current) return;
    const created = monaco.editor.create(element.current, { ...EDITOR_OPTIONS, model: null });
    for (const add of [keepTyping, takeColourKeys, carryColours, selectWordsClearOfEscapes]) add(created);
    drawColours.current = showColours(created);
    // The system's menu acts on whatever has the focus, and wherever the cursor is.
    created.onContextMenu(({ target: { position } }) => {
      created.focus();
      if (position && !created.getSelection()?.containsPosition(position)) created.setPosition(position);
    });
    setEditor(created);
    return () => {
      created.dispose();
      disposeModels();
    };
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `modelOf` reads whether codes are shown
  useEffect(() => {
    // By now the author may have typed on, and older text must not be put back.
    if (!editor || edited !== editedDemo()) return;
    // While a large file is prepared, keys must not go to the file before it.
    const { file: opened, changedAt } = isReady ? modelOf(edited, file) : {};
    const [shown, model] = [editor.getModel(), opened?.model ?? null];
    if (shown !== model) {
      if (shown) viewStates.current.set(pathOf(shown), editor.saveViewState());
      editor.setModel(model);
      editor.restoreViewState(viewStates.current.get(file) ?? null);
      editor.updateOptions({ ariaLabel: `Text of ${file}` });
    } else if (changedAt) {
      editor.setPosition(changedAt);
      editor.revealPositionInCenterIfOutsideViewport(changedAt);
    }
    if (!opened) return;
    const problems = edited.problems.filter((problem) => problem.file === file).slice(0, MOST_MARKERS);
    const markers = problems.map((problem) => markerOf(problem, opened));
    monaco.editor.setModelMarkers(opened.model, 'standin', markers);
    drawColours.current?.();
  }, [editor, edited, file, isReady, areCodesShown]);

  useEffect(() => {
    const opened = editor && isReady ? fileShownBy(editor.getModel()) : undefined;
    if (!editor || !place || !opened) return;
    editor.setSelection(opened.rangeOf(place));
    editor.revealLineInCenterIfOutsideViewport(place.line);
    editor.focus();
  }, [editor, place, isReady]);

  useEffect(() => {
    if (lineInView !== undefined && !editor?.hasTextFocus()) editor?.revealLineInCenterIfOutsideViewport(lineInView);
  }, [editor, lineInView]);

  return (
    <div
      ref={element}
      className="text-editor"
      data-placeholder={edited.files.get(file) === '' ? PLACEHOLDERS[roleOf(edited.demo, file)] : undefined}
    />
  );
}
