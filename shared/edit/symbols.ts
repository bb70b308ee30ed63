import { allFileMentions, type Demo } from '../format/demo';
import { fileNameKey } from '../format/folder';
import { quote } from '../format/quote';
import type { Token } from '../format/token';
import { allVariableUses, builtInVariables, variableUses } from '../format/variables';
import { applyChanges, type Change, type EditableDemo, editLines, Refusal, replaceAt } from './change';
import { assertPortable } from './file-names';

export interface DemoSymbol {
  readonly kind: 'file' | 'variable';
  readonly token: Token;
}

export function fileMentions(demo: Demo, path: string): Token[] {
  return allFileMentions(demo).filter((name) => demo.paths.get(name.text) === path);
}

export function symbolAt(demo: Demo, file: string, line: number, column: number): DemoSymbol | undefined {
  const isThere = ({ place }: Token): boolean =>
    place.file === file && place.line === line && column >= place.column && column <= place.column + place.length;
  const response = demo.responses.get(file);
  const variable = response && variableUses(response).find(({ name }) => isThere(name));
  if (variable) return { kind: 'variable', token: variable.name };
  const token = allFileMentions(demo).find(isThere);
  return token && { kind: 'file', token };
}

export function renameVariable(editable: EditableDemo, from: string, to: string): Change[] {
  const builtIn = builtInVariables(editable.demo);
  const uses = allVariableUses(editable.demo).map(({ name }) => name);
  if (builtIn.includes(from)) throw new Refusal(`${quote(from)} is built in, and keeps its name.`);
  if (!/^[^\s={}]*[^\s={}!]$/.test(to))
    throw new Refusal('A variable’s name has no spaces, braces or "=", and does not end in "!".');
  if (to !== from && (builtIn.includes(to) || uses.some(({ text }) => text === to))) {
    throw new Refusal(`There is already a variable ${quote(to)}.`);
  }
  const places = uses.filter(({ text }) => text === from).map(({ place }) => place);
  return replaceAt(editable, places, to);
}

export function renameFile(editable: EditableDemo, path: string, to: string): Change[] {
  const { demo, files } = editable;
  if (to === path) return [];
  if (path === demo.rulesFile) throw new Refusal('The rules file keeps its name.');
  assertPortable(to);
  if ([...files.keys()].some((other) => other !== path && fileNameKey(other) === fileNameKey(to))) {
    throw new Refusal(`There is already a file ${quote(to)}.`);
  }
  const changes = replaceAt(
    editable,
    fileMentions(demo, path).map(({ place }) => place),
    to,
  );
  if (path === demo.scriptFile && !demo.written.has('script')) {
    changes.push(
      editLines({ files: applyChanges(files, changes) }, demo.rulesFile, (lines) => lines.push(`@script=${to}`)),
    );
  }
  return [...changes, { kind: 'rename', path, to }];
}
