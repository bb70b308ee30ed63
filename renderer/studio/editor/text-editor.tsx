import { type ReactElement, useEffect, useRef, useState } from 'react';
import { write } from '../../../shared/edit/change';
import { roleOf } from '../../../shared/edit/completions';
import type { Diagnostic } from '../../../shared/format/diagnostic';
import type { Place } from '../../../shared/format/token';
import { edit } from '../state/editing';
import { type EditedDemo, editedDemo } from '../state/store';
import { registerAssistance } from './assistance';
import { registerGrammars } from './grammars';
import { disposeModels, modelOf, pathOf, rangeOf, typedText } from './models';
import { EDITOR_OPTIONS, monaco } from './monaco';

registerGrammars();
registerAssistance();

const MOST_MARKERS = 500;
const PLACEHOLDERS = {
  rules: 'COMMAND=FILE, one rule a line',
  script: 'One command a line',
  response: 'Type or paste what this command prints',
};

function markerOf(problem: Diagnostic): monaco.editor.IMarkerData {
  const severity = problem.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning;
  return { ...rangeOf(problem), severity, message: problem.message };
}

export function TextEditor({ edited, file, place }: { edited: EditedDemo; file: string; place?: Place }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const viewStates = useRef(new Map<string, monaco.editor.ICodeEditorViewState | null>());
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor>();

  useEffect(() => {
    if (!element.current) return;
    const created = monaco.editor.create(element.current, { ...EDITOR_OPTIONS, model: null });
    created.onDidChangeModelContent(() => {
      const model = created.getModel();
      const text = model ? typedText(model) : undefined;
      if (model && text !== undefined) edit([write(pathOf(model), text)], { run: `typing ${pathOf(model)}` });
    });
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

  useEffect(() => {
    // By now the author may have typed on, and older text must not be put back.
    if (!editor || edited !== editedDemo()) return;
    const { model, changedAt } = modelOf(edited, file);
    const shown = editor.getModel();
    if (shown !== model) {
      if (shown) viewStates.current.set(pathOf(shown), editor.saveViewState());
      editor.setModel(model);
      editor.restoreViewState(viewStates.current.get(file) ?? null);
      editor.updateOptions({ ariaLabel: `Text of ${file}` });
    } else if (changedAt) {
      editor.setPosition(changedAt);
      editor.revealPositionInCenterIfOutsideViewport(changedAt);
    }
    const problems = edited.problems.filter((problem) => problem.file === file);
    monaco.editor.setModelMarkers(model, 'standin', problems.slice(0, MOST_MARKERS).map(markerOf));
  }, [editor, edited, file]);

  useEffect(() => {
    if (!editor || !place) return;
    editor.setSelection(rangeOf(place));
    editor.revealLineInCenterIfOutsideViewport(place.line);
    editor.focus();
  }, [editor, place]);

  return (
    <div
      ref={element}
      className="text-editor"
      data-placeholder={edited.files.get(file) === '' ? PLACEHOLDERS[roleOf(edited.demo, file)] : undefined}
    />
  );
}
