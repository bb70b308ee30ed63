import { differingSpan } from '../../../shared/edit/change';
import { roleOf } from '../../../shared/edit/completions';
import type { Place } from '../../../shared/format/token';
import type { EditedDemo } from '../state/store';
import { monaco } from './monaco';

type Model = monaco.editor.ITextModel;

/** The text that each model was last known to hold, which spares reading a huge one back to compare. */
const known = new WeakMap<Model, string>();
let isSyncing = false;

export function pathOf({ uri }: { uri: monaco.Uri }): string {
  return uri.path.slice(1);
}

export function rangeOf({ line, column, length }: Place): monaco.Range {
  return new monaco.Range(line, column, line, column + length);
}

/** The file's model, up to date. If its text had to change, `changedAt` is where. */
export function modelOf({ demo, files }: EditedDemo, path: string): { model: Model; changedAt?: monaco.Position } {
  const uri = monaco.Uri.from({ scheme: 'demo', path: `/${path}` });
  const text = files.get(path) ?? '';
  const role = roleOf(demo, path);
  const model = monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, role, uri);
  const before = known.get(model) ?? text;
  known.set(model, text);
  if (model.getLanguageId() !== role) monaco.editor.setModelLanguage(model, role);
  isSyncing = true;
  try {
    if (model.getEOL() !== '\n') model.setEOL(monaco.editor.EndOfLineSequence.LF);
    if (before === text) return { model };
    const { start, end, inserted } = differingSpan(before, text);
    model.applyEdits([
      { range: monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), text: inserted },
    ]);
    return { model, changedAt: model.getPositionAt(start + inserted.length) };
  } finally {
    isSyncing = false;
  }
}

/** The model's text after the author typed in it; undefined for a change of our own. */
export function typedText(model: Model): string | undefined {
  if (isSyncing) return undefined;
  known.set(model, model.getValue(monaco.editor.EndOfLinePreference.LF));
  return known.get(model);
}

export function disposeModels(): void {
  for (const model of monaco.editor.getModels()) if (model.uri.scheme === 'demo') model.dispose();
}
