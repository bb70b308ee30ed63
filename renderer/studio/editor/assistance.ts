import { responseTo } from '../../../shared/edit/branch';
import { type Completions, completionsFor, roleOf, WORDS } from '../../../shared/edit/completions';
import { renameFile, renameVariable, symbolAt } from '../../../shared/edit/symbols';
import type { Demo } from '../../../shared/format/demo';
import type { Diagnostic, Fix } from '../../../shared/format/diagnostic';
import { quote } from '../../../shared/format/quote';
import { type Place, startOf } from '../../../shared/format/token';
import { allVariableUses } from '../../../shared/format/variables';
import { applyFix, edit } from '../state/editing';
import { editedDemo, messageOf, reporting, select } from '../state/store';
import { ROLES } from './grammars';
import { fileShownBy, modelOf, pathOf } from './models';
import { monaco } from './monaco';

const { languages } = monaco;
const APPLY_FIX = 'standin.applyFix';

const ICONS: Record<Completions['kind'], monaco.languages.CompletionItemKind> = {
  directive: languages.CompletionItemKind.Keyword,
  file: languages.CompletionItemKind.File,
  command: languages.CompletionItemKind.Function,
  variable: languages.CompletionItemKind.Variable,
  value: languages.CompletionItemKind.Value,
};

function symbolIn(model: monaco.editor.ITextModel, position: monaco.Position): ReturnType<typeof symbolAt> {
  const column = fileShownBy(model)?.columnInFile(position) ?? position.column;
  return symbolAt(editedDemo().demo, pathOf(model), position.lineNumber, column);
}

function locationOf(place: Place): { uri: monaco.Uri; range: monaco.Range } {
  const { file } = modelOf(editedDemo(), place.file);
  return { uri: file.model.uri, range: file.rangeOf(place) };
}

const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['@', '=', ' ', '{'],
  provideCompletionItems(model, { lineNumber, column }) {
    const found = completionsFor(editedDemo(), pathOf(model), model.getLineContent(lineNumber).slice(0, column - 1));
    if (!found) return { suggestions: [] };
    const range = new monaco.Range(lineNumber, column - found.typed.length, lineNumber, column);
    const closing = found.closing === model.getLineContent(lineNumber)[column - 1] ? '' : (found.closing ?? '');
    // A directive's argument can be completed in turn.
    const command = found.kind === 'directive' ? { id: 'editor.action.triggerSuggest', title: '' } : undefined;
    return {
      suggestions: found.choices.map(({ text, entry }) => ({
        label: text.trimEnd(),
        insertText: text + closing,
        kind: ICONS[found.kind],
        detail: entry?.usage,
        documentation: entry?.help,
        range,
        command: /[ =]$/.test(text) ? command : undefined,
      })),
    };
  },
};

/** An indented block is never read as Markdown, whatever the demo's text holds. */
const verbatim = (text: string): monaco.IMarkdownString => ({ value: text.replace(/^/gm, '    ') });

const hover: monaco.languages.HoverProvider = {
  provideHover(model, position) {
    const { demo } = editedDemo();
    const symbol = symbolIn(model, position);
    if (symbol?.kind === 'file') {
      const text = demo.texts.get(demo.paths.get(symbol.token.text) ?? '');
      return text ? { contents: [verbatim(text.slice(0, 2000).split('\n').slice(0, 12).join('\n'))] } : undefined;
    }
    if (symbol) {
      const settings = allVariableUses(demo).filter(
        ({ name, role }) => role === 'set' && name.text === symbol.token.text,
      );
      const lines = settings
        .slice(0, 12)
        .map(
          ({ name: { place }, value }) =>
            `${place.file}:${place.line} sets it${value === undefined ? '' : ` to ${quote(value)}`}`,
        );
      return lines.length > 0 ? { contents: [verbatim(lines.join('\n'))] } : undefined;
    }
    const [written = '', word = ''] = /^@ *([\w-]+)/.exec(model.getLineContent(position.lineNumber)) ?? [];
    const words = WORDS[roleOf(demo, pathOf(model))];
    const entry = Object.hasOwn(words, word) && position.column <= written.length + 1 ? words[word] : undefined;
    return entry && { contents: [verbatim(entry.usage), { value: entry.help }] };
  },
};

function definitionAt(model: monaco.editor.ITextModel, position: monaco.Position): Place | undefined {
  const { demo } = editedDemo();
  const symbol = symbolIn(model, position);
  if (symbol?.kind === 'variable')
    return allVariableUses(demo).find(({ name, role }) => role === 'set' && name.text === symbol.token.text)?.name
      .place;
  const isHere = ({ file, line }: Place): boolean => file === pathOf(model) && line === position.lineNumber;
  const name = symbol?.token ?? demo.rules.find((rule) => isHere(rule.file.place))?.file;
  const step = demo.script.steps.find(({ place }) => isHere(place));
  const file = name ? demo.paths.get(name.text) : step && responseTo(demo, step.command)?.file;
  return file === undefined ? undefined : startOf(file);
}

const rename: monaco.languages.RenameProvider = {
  resolveRenameLocation(model, position) {
    const token = symbolIn(model, position)?.token;
    if (token) return { range: locationOf(token.place).range, text: token.text };
    return {
      range: monaco.Range.fromPositions(position),
      text: '',
      rejectReason: 'Put the cursor on a variable or a file name.',
    };
  },
  provideRenameEdits(model, position, to) {
    const edited = editedDemo();
    const symbol = symbolIn(model, position);
    const from = symbol?.token.text ?? '';
    const path = edited.demo.paths.get(from);
    try {
      if (symbol?.kind === 'file' && path === undefined) throw new Error(`There is no file ${quote(from)} to rename.`);
      const changes = symbol?.kind === 'file' ? renameFile(edited, path ?? '', to) : renameVariable(edited, from, to);
      // The edit spans files that Monaco knows nothing of, so it is ours to apply, once Monaco is done.
      setTimeout(() => edit(changes));
      return { edits: [] };
    } catch (thrown) {
      return { edits: [], rejectReason: messageOf(thrown) };
    }
  },
};

const quickFixes: monaco.languages.CodeActionProvider = {
  provideCodeActions(model, range) {
    const here = editedDemo().problems.filter(
      ({ file, line }) => file === pathOf(model) && line >= range.startLineNumber && line <= range.endLineNumber,
    );
    const actions = here.slice(0, 10).flatMap((problem) =>
      problem.fixes.map((fix) => ({
        title: fix.title,
        kind: 'quickfix',
        command: { id: APPLY_FIX, title: fix.title, arguments: [problem, fix] },
      })),
    );
    return { actions, dispose() {} };
  },
};

function foldsOf(demo: Demo, path: string, lineCount: number): monaco.languages.FoldingRange[] {
  if (path === demo.scriptFile) {
    const { chapters } = demo.script;
    return chapters.map(({ line }, index) => ({ start: line, end: (chapters[index + 1]?.line ?? lineCount + 1) - 1 }));
  }
  const folds: monaco.languages.FoldingRange[] = [];
  const open: number[] = [];
  const { statements = [], flat } = demo.responses.get(path) ?? {};
  for (const { kind, place } of statements) {
    const start = ['elif', 'else', 'endif'].includes(kind) || (flat && kind === 'if') ? open.pop() : undefined;
    if (start !== undefined) folds.push({ start, end: place.line - 1 });
    if (['if', 'elif', 'else'].includes(kind)) open.push(place.line);
  }
  return folds;
}

export function registerAssistance(): void {
  languages.registerCompletionItemProvider(ROLES, completion);
  languages.registerHoverProvider(ROLES, hover);
  languages.registerRenameProvider(ROLES, rename);
  languages.registerCodeActionProvider(ROLES, quickFixes);
  languages.registerFoldingRangeProvider(ROLES, {
    provideFoldingRanges: (model) => foldsOf(editedDemo().demo, pathOf(model), model.getLineCount()),
  });
  languages.registerDefinitionProvider(ROLES, {
    provideDefinition(model, position) {
      const place = definitionAt(model, position);
      return place && locationOf(place);
    },
  });
  monaco.editor.registerCommand(APPLY_FIX, (_accessor, problem: Diagnostic, fix: Fix) =>
    reporting(() => applyFix(problem, fix)),
  );
  monaco.editor.registerEditorOpener({
    openCodeEditor(_source, uri, target) {
      const file = pathOf({ uri });
      const { lineNumber = 1, column = 1 } = monaco.Range.isIRange(target)
        ? monaco.Range.getStartPosition(target)
        : (target ?? {});
      const columnInFile = fileShownBy({ uri })?.columnInFile({ lineNumber, column }) ?? column;
      select({ file, place: { file, line: lineNumber, column: columnInFile, length: 0 } });
      return true;
    },
  });
}
