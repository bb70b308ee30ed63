import type { Demo } from '../../shared/format/demo';
import { LiveRun } from '../../shared/live/live-run';
import type { LiveSetup } from '../../shared/live/live-setup';
import { clockOf } from '../../shared/show/clock';
import { failurePattern, PATTERN_LIMIT_MS } from '../bounded-pattern';
import { secretsOfShow } from '../capture/privacy/show-secrets';
import { LiveSession } from './live-session';

/** The one way into this folder. It is loaded only when the person has asked for a live show, and starts nothing until `begin`. */
export function liveRunOf(demo: Demo, setup: LiveSetup): LiveRun {
  return new LiveRun({
    demo,
    setup,
    failOn: setup.failOn?.map((source) => failurePattern(source, PATTERN_LIMIT_MS.onStage)),
    clock: clockOf(globalThis),
    startProgram: (grid, firstPrompt, changed) =>
      new LiveSession(setup, secretsOfShow(demo), grid, firstPrompt, changed),
  });
}
