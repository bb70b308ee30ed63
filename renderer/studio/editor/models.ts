import { create } from 'zustand';
import { foldCodes } from '../../../shared/colour/read-line';
import { roleOf } from '../../../shared/edit/completions';
import type { EditedDemo } from '../state/store';
import { FileModel } from './file-model';
import { monaco } from './monaco';

export const useCodesShown = create(() => false);

/** Past either of these, laying out every line would be felt as a stall. */
const LARGE = { characters: 2 ** 21, lines: 40_000 };
const FOLDED_AT_A_TIME = 2 ** 17;

const models = new Map<string, FileModel>();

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
  const file = models.get(path) ?? addModel(edited, path, isFolded, isFolded ? foldCodes(text) : text);
  const role = roleOf(edited.demo, path);
  if (file.model.getLanguageId() !== role) monaco.editor.setModelLanguage(file.model, role);
  return { file, changedAt: file.follow(text, isFolded) };
}

function addModel({ demo, files }: EditedDemo, path: string, isFolded: boolean, shown: string): FileModel {
  const uri = monaco.Uri.from({ scheme: 'demo', path: `/${path}` });
  const model = monaco.editor.createModel(shown, roleOf(demo, path), uri);
  // Monaco has a view for huge files that lays out only the lines in sight, and does not wrap or fold.
  // It has no option for the size at which that starts, which is 20 MB.
  if (shown.length > LARGE.characters || model.getLineCount() > LARGE.lines)
    Object.assign(model, { isTooLargeForTokenization: () => true });
  const file = new FileModel(model, files.get(path) ?? '', isFolded);
  models.set(path, file);
  return file;
}

export function needsPreparing({ files }: EditedDemo, path: string): boolean {
  return !models.has(path) && (files.get(path)?.length ?? 0) > LARGE.characters;
}

const afterNextFrame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Makes a large file's model with frames between the steps. The model is never there with only a part of the text. */
export async function prepareModel(edited: EditedDemo, path: string, signal: AbortSignal): Promise<void> {
  const [text, isFolded] = [edited.files.get(path) ?? '', foldsCodes(edited, path)];
  const parts: string[] = [];
  await afterNextFrame();
  for (let start = 0, since = performance.now(); isFolded && start < text.length && !signal.aborted; ) {
    const end = text.indexOf('\n', start + FOLDED_AT_A_TIME) + 1 || text.length;
    parts.push(foldCodes(text.slice(start, end)));
    start = end;
    if (performance.now() - since < 12) continue;
    await afterNextFrame();
    since = performance.now();
  }
  if (signal.aborted || models.has(path)) return;
  addModel(edited, path, isFolded, isFolded ? parts.join('') : text);
  await afterNextFrame();
}

export function disposeModels(): void {
  for (const { model } of models.values()) model.dispose();
  models.clear();
}
