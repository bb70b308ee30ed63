import { findRule } from '../engine/match';
import { quote } from '../format/quote';
import type { Rule } from '../format/rules';
import type { Step } from '../format/script';
import type { SettingName } from '../format/settings';
import type { FileSetting } from '../format/vocabulary';
import {
  assertOneLine,
  type Change,
  type EditableDemo,
  editLines,
  Refusal,
  removeLines,
  replaceAt,
  write,
} from './change';
import { fileNamer } from './file-names';
import { editScript, linesOfStep } from './script';
import { ruleLine, stepLine } from './spelling';
import { fileMentions } from './symbols';

function assertNew({ demo }: EditableDemo, command: string, except?: Rule): void {
  assertOneLine(command);
  if (demo.rules.some((rule) => rule !== except && rule.command.text.normalize() === command.normalize())) {
    throw new Refusal(`${quote(command)} already has a response.`);
  }
}

export function newFileName({ demo, files }: EditableDemo, command: string): string {
  return fileNamer([...files.keys(), ...demo.rules.map((rule) => rule.file.text)])(command);
}

/** `response` is the text of the new file. */
export function addCommand(
  editable: EditableDemo,
  command: string,
  response: string,
): { changes: Change[]; file: string } {
  assertNew(editable, command);
  const file = newFileName(editable, command);
  const rules = editLines(editable, editable.demo.rulesFile, (lines) => lines.push(ruleLine(command, file)));
  return { changes: [write(file, response), rules], file };
}

function lineFor(rule: Rule, command: string, file: string): string {
  return rule.kind === 'pattern' ? `@pattern ${command}=${file}` : ruleLine(command, file);
}

function stepsAnsweredBy({ demo }: EditableDemo, rule: Rule): Step[] {
  return demo.script.steps.filter((step) => findRule(demo, step.command)?.rule === rule);
}

/** The script's steps follow. */
export function renameCommand(editable: EditableDemo, rule: Rule, command: string): Change[] {
  assertNew(editable, command, rule);
  const { file, line } = rule.command.place;
  const rules = editLines(editable, file, (lines) => {
    const old = lines[line - 1] ?? '';
    lines[line - 1] = lineFor(rule, command, old.slice(old.lastIndexOf('=') + 1));
  });
  const steps = rule.kind === 'pattern' ? [] : stepsAnsweredBy(editable, rule);
  if (steps.length === 0) return [rules];
  const script = editScript(editable, (lines) => {
    for (const { place } of steps) lines[place.line - 1] = stepLine(command);
  });
  return [rules, script];
}

export function duplicateCommand(
  editable: EditableDemo,
  rule: Rule,
  command: string,
): { changes: Change[]; file: string } {
  assertNew(editable, command);
  const { demo } = editable;
  const file = newFileName(editable, command);
  const text = demo.texts.get(demo.paths.get(rule.file.text) ?? '') ?? '';
  const rules = editLines(editable, demo.rulesFile, (lines) =>
    lines.splice(rule.command.place.line, 0, lineFor(rule, command, file)),
  );
  return { changes: [write(file, text), rules], file };
}

/** Its steps go with it, and so does its file if nothing else names that. */
export function deleteCommand(editable: EditableDemo, rule: Rule): Change[] {
  const { demo } = editable;
  const changes = [editLines(editable, demo.rulesFile, (lines) => removeLines(lines, [rule.command.place.line]))];
  const steps = stepsAnsweredBy(editable, rule);
  if (steps.length > 0) changes.push(editScript(editable, (lines) => removeLines(lines, steps.flatMap(linesOfStep))));
  const path = demo.paths.get(rule.file.text);
  const isOwn = path !== undefined && path !== demo.rulesFile && fileMentions(demo, path).length === 1;
  return isOwn ? [...changes, { kind: 'delete', path }] : changes;
}

/** `undefined` removes the setting's line. A new one joins the other settings. */
export function setSetting(
  editable: EditableDemo,
  name: SettingName | FileSetting,
  value: string | undefined,
): Change[] {
  const { written, rulesFile, rules } = editable.demo;
  assertOneLine(value ?? '');
  const place = written.get(name)?.place;
  if (place && value !== undefined) return replaceAt(editable, [place], value);
  if (place) return [editLines(editable, rulesFile, (lines) => removeLines(lines, [place.line]))];
  if (value === undefined) return [];
  return [
    editLines(editable, rulesFile, (lines) => {
      const lastSetting = Math.max(0, ...[...written.values()].map((token) => token.place.line));
      const firstRule = rules[0]?.command.place.line ?? lines.length + 1;
      lines.splice(lastSetting || firstRule - 1, 0, `@${name}=${value}`);
    }),
  ];
}
