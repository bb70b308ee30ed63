import { create } from 'zustand';
import { foldCodes } from '../../../shared/colour/read-line';
import { roleOf } from '../../../shared/edit/completions';
import type { EditedDemo } from '../state/store';
import { boundSearches } from './bounded-search';
import { FileModel } from './file-model';
import { monaco } from './monaco';

export const useCodesShown = create(() => false);

/** Past either of these, laying out every line would be felt as a stall. */
const LARGE = { characters: 2 ** 21, lines: 40_000 };
const SLICE = 2 ** 16;
const WORK_A_FRAME_MS = 12;

const models = new Map<string, FileModel>();

monaco.editor.onDidCreateModel(boundSearches);

export function pathOf({ uri }: { uri: monaco.Uri }): string {
  return uri.path.slice(1);
}

export function fileShownBy(model: { uri: monaco.Uri } | null): FileModel | undefined {
  return model?.uri.scheme === 'demo' ? models.get(pathOf(model)) : undefined;
}

/** The one editor of the demo's files, if it is showing one. */
export function demoEditor(): monaco.editor.ICodeEditor | undefined {
  return monaco.editor.getEditors().find((editor) => fileShownBy(editor.getModel()));
}

function foldsCodes({ demo }: EditedDemo, path: string): boolean {
  return roleOf(demo, path) === 'response' && !useCodesShown.getState();
}

/** The file's model, up to date. If its text had to change, `changedAt` is where. */
export function modelOf(edited: EditedDemo, path: string): { file: FileModel; changedAt?: monaco.Position } {
  const [text, isFolded] = [edited.files.get(path) ?? '', foldsCodes(edited, path)];
  const file =
    models.get(path) ?? register(createModel(edited, path, isFolded ? foldCodes(text) : text), text, isFolded);
  const role = roleOf(edited.demo, path);
  if (file.model.getLanguageId() !== role) monaco.editor.setModelLanguage(file.model, role);
  return { file, changedAt: file.follow(text, isFolded) };
}

function createModel({ demo }: EditedDemo, path: string, text: string): monaco.editor.ITextModel {
  const uri = monaco.Uri.from({ scheme: 'demo', path: `/${path}` });
  // One that is still being prepared gives way.
  monaco.editor.getModel(uri)?.dispose();
  return monaco.editor.createModel(text, roleOf(demo, path), uri);
}

/** Only a model that holds the whole text is registered, and only a registered one is ever shown. */
function register(model: monaco.editor.ITextModel, text: string, isFolded: boolean): FileModel {
  // Monaco has a view for huge files that lays out only the lines in sight, and does not wrap or fold.
  // It has no option for the size at which that starts, which is 20 MB.
  if (model.getValueLength() > LARGE.characters || model.getLineCount() > LARGE.lines)
    Object.assign(model, { isTooLargeForTokenization: () => true });
  const file = new FileModel(model, text, isFolded);
  models.set(pathOf(model), file);
  return file;
}

export function needsPreparing({ files }: EditedDemo, path: string): boolean {
  return !models.has(path) && (files.get(path)?.length ?? 0) > LARGE.characters;
}

const afterNextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Makes a large file's model a slice at a time, with frames in between. */
export async function prepareModel(edited: EditedDemo, path: string, signal: AbortSignal): Promise<void> {
  const [text, isFolded] = [edited.files.get(path) ?? '', foldsCodes(edited, path)];
  const model = createModel(edited, path, '');
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  const giveUp = (): void => {
    if (!model.isDisposed()) model.dispose();
  };
  signal.addEventListener('abort', giveUp);
  for (let start = 0; ; ) {
    await afterNextFrame();
    if (model.isDisposed()) return;
    if (start === text.length) break;
    for (const deadline = performance.now() + WORK_A_FRAME_MS; start < text.length && performance.now() < deadline; ) {
      const end = text.indexOf('\n', start + SLICE) + 1 || text.length;
      const slice = text.slice(start, end);
      model.applyEdits([
        { range: model.getFullModelRange().collapseToEnd(), text: isFolded ? foldCodes(slice) : slice },
      ]);
      start = end;
    }
  }
  signal.removeEventListener('abort', giveUp);
  register(model, text, isFolded);
}

export function disposeModels(): void {
  for (const { model } of models.values()) model.dispose();
  models.clear();
}
