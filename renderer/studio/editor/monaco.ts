import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { BUILT_IN_TYPEFACE } from '../../console/typeface';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/diffEditor/register';
import 'monaco-editor/features/dnd/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/wordOperations/register';
// The features of these names leave out the suggestion list and F12.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands';

export { monaco };

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });

const LOOKS = {
  light: {
    base: 'vs',
    background: '#ffffff',
    keyword: '2f5bd7',
    variable: '8036c9',
    string: '16702f',
    comment: '565e6e',
  },
  dark: {
    base: 'vs-dark',
    background: '#1b1e25',
    keyword: '86a8ff',
    variable: 'd79bff',
    string: '74d98f',
    comment: 'a0a8b8',
  },
} as const;

for (const [name, { base, background, ...tokens }] of Object.entries(LOOKS)) {
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': background,
      'editor.selectionBackground': `#${tokens.keyword}50`,
      'editor.inactiveSelectionBackground': `#${tokens.comment}30`,
      'editorLineNumber.foreground': `#${tokens.comment}`,
      'editorWhitespace.foreground': `#${tokens.keyword}`,
    },
  });
}
const darkness = matchMedia('(prefers-color-scheme: dark)');
const followSystem = (): void => monaco.editor.setTheme(darkness.matches ? 'dark' : 'light');
darkness.addEventListener('change', followSystem);
followSystem();

/** A demo's text is output, not code: nothing is closed, indented, trimmed or suggested unasked. */
export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: BUILT_IN_TYPEFACE.families,
  fontSize: 13,
  padding: { top: 8 },
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  roundedSelection: false,
  copyWithSyntaxHighlighting: false,
  fixedOverflowWidgets: true,
  renderWhitespace: 'trailing',
  renderFinalNewline: 'on',
  trimAutoWhitespace: false,
  autoIndent: 'none',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  detectIndentation: false,
  insertSpaces: false,
  tabSize: 8,
  guides: { indentation: false },
  matchBrackets: 'never',
  bracketPairColorization: { enabled: false },
  suggest: { showStatusBar: false },
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  unusualLineTerminators: 'off',
  // Tab moves on, as everywhere else in the window.
  tabFocusMode: true,
  editContext: false,
  // The system's own menu can paste, which a page with no permissions cannot.
  contextmenu: false,
};
