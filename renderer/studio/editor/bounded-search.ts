import { notify } from '../state/store';
import type { monaco } from './monaco';

/** Monaco runs a pattern that names a line end over the whole text, and any other over each line. */
const SPANS_LINES = /\n|\\[nrW]/;

/** Nothing can stop a match in a page, so the main process tries each of Find's regular expressions first. */
export function boundSearches(model: monaco.editor.ITextModel): void {
  let last = { key: '', isSafe: true };
  const isSafe = (source: string, matchesCase: boolean): boolean => {
    const key = `${model.getVersionId()} ${matchesCase} ${source}`;
    if (key === last.key) return last.isSafe;
    const lines = model.getLinesContent();
    const refusal = standin.trySearch({
      source,
      matchesCase,
      texts: SPANS_LINES.test(source) ? [lines.join('\n')] : lines,
    });
    if (refusal) notify({ text: refusal, isFailure: true, isAboutLastEdit: true });
    last = { key, isSafe: !refusal };
    return last.isSafe;
  };
  for (const name of ['findMatches', 'findNextMatch', 'findPreviousMatch'] as const) {
    const find = model[name];
    // An empty search finds nothing, in the form that each method has for that.
    const bounded = (
      source: string,
      where: unknown,
      isRegex: boolean,
      matchesCase: boolean,
      ...rest: unknown[]
    ): unknown =>
      Reflect.apply(find, model, [
        !isRegex || isSafe(source, matchesCase) ? source : '',
        where,
        isRegex,
        matchesCase,
        ...rest,
      ]);
    Object.assign(model, { [name]: bounded });
  }
}
