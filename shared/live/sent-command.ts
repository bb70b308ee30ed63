import { findRule, forgivenCommand } from '../engine/match';
import type { Demo } from '../format/demo';
import type { Step } from '../format/script';

/** What the real program is sent for a step. A slip that the script makes on purpose is only for the room. */
export function commandSentFor(demo: Demo, { command }: Step): string {
  return (findRule(demo, command)?.isNearMiss && forgivenCommand(demo, command)) || command;
}

/** Whether a line has stars where a capture found a secret. Sent as it stands, it would fail, or spoil a good value. */
export function isMasked(line: string): boolean {
  return /(?:[\w=:.-]|[=:]["']|(?:Bearer|Basic|token|password|secret|key|-p) ["']?)\*{4}/i.test(line);
}
