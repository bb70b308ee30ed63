import { Refusal } from '../edit/change';
import { isRuleFor } from '../edit/own-rule';
import { fileMentions } from '../edit/symbols';
import { findRule } from '../engine/match';
import { type Demo, includesOf, responseNamed } from '../format/demo';
import { quote } from '../format/quote';

/** The files that answer `command` and nothing else: its rule's response, and those that only it includes. */
export function ownFilesOf(demo: Demo, command: string): Set<string> {
  const rule = findRule(demo, command)?.rule;
  const response = responseNamed(demo, rule?.file);
  if (!rule || !response) throw new Refusal('no file answers it in particular. Add a rule for it first');
  if (!isRuleFor(rule, command))
    throw new Refusal(`its answer is that of ${quote(rule.command.text)}. Give it a rule of its own first`);
  const isShared = (file: string): boolean => fileMentions(demo, file).length > 1;
  if (isShared(response.file))
    throw new Refusal(`${response.file} is played elsewhere too. Give it a file of its own first`);

  const own = new Set([response]);
  for (const member of own) {
    for (const included of includesOf(member).flatMap((name) => responseNamed(demo, name) ?? []))
      if (!isShared(included.file)) own.add(included);
  }
  return new Set([...own].map(({ file }) => file));
}
