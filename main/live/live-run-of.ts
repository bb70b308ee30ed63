import { playScript } from '../../shared/engine/play-script';
import { promptOf } from '../../shared/engine/reply';
import type { Demo } from '../../shared/format/demo';
import { LiveRun } from '../../shared/live/live-run';
import type { LiveSetup } from '../../shared/live/live-setup';
import { clockOf } from '../../shared/show/clock';
import { stripEscapes } from '../../shared/terminal/escapes';
import { LiveSession } from './live-session';

/** The one way into this folder. It is loaded only when the person has asked for a live show, and starts nothing until `begin`. */
export function liveRunOf(demo: Demo, setup: LiveSetup): LiveRun {
  const [startUp] = playScript(demo);
  const firstPrompt = startUp ? stripEscapes(promptOf(startUp.reply.state)) : '';
  return new LiveRun({
    demo,
    setup,
    clock: clockOf(globalThis),
    startProgram: (grid, changed) => new LiveSession(setup, grid, firstPrompt, changed),
  });
}
