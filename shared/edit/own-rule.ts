import { findRule } from '../engine/match';
import { type Demo, responseNamed } from '../format/demo';
import { joinLines } from '../format/lines';
import type { Rule } from '../format/rules';
import { type Change, type EditableDemo, editLines, write } from './change';
import { newFileName } from './commands';
import { ruleLine } from './spelling';
import { fileMentions } from './symbols';

/** Whether the rule names this very command, as opposed to a pattern or a command that is merely alike. */
export function isRuleFor(rule: Rule, command: string): boolean {
  return rule.kind !== 'pattern' && rule.command.text.normalize() === command.normalize();
}

/** Whether a file answers `command` and nothing else. */
function hasOwnResponse(demo: Demo, command: string): boolean {
  const rule = findRule(demo, command)?.rule;
  const response = responseNamed(demo, rule?.file);
  return !!rule && isRuleFor(rule, command) && !!response && fileMentions(demo, response.file).length === 1;
}

/** Gives `command` a rule and a file of its own, which answer as it is answered now. Nothing if it has them. */
export function giveOwnResponse(editable: EditableDemo, command: string): Change[] {
  const { demo } = editable;
  if (hasOwnResponse(demo, command)) return [];
  const match = findRule(demo, command);
  const shared = responseNamed(demo, match ? match.rule.file : demo.written.get('unknown'));
  const captures = match?.captures.map((capture, index) => `@let ${index + 1}=${capture}`) ?? [];
  const file = newFileName(editable, command);
  const rules = editLines(editable, demo.rulesFile, (lines) => {
    if (match && isRuleFor(match.rule, command)) lines[match.rule.command.place.line - 1] = ruleLine(command, file);
    else lines.push(ruleLine(command, file));
  });
  return [write(file, joinLines(shared ? [...captures, `@include ${shared.file}`] : [])), rules];
}
