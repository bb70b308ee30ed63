import path from 'node:path';
import type { ToolName } from '../../shared/format/settings';
import { commandLine } from '../files/command-line';
import { createDemoFolder } from '../files/create';
import { Failure } from '../files/failure';
import { starterDemo } from '../files/starter';
import { SYSTEM } from '../systems/this-system';
import { EXIT } from './exit';
import type { Invocation } from './invocation';

/** Each command loads only what it needs. */
export async function runCommand(invocation: Invocation, args: readonly string[]): Promise<number> {
  const obstacle = ['play', 'record'].includes(invocation.name) && SYSTEM.explainMissingInput?.();
  if (obstacle) throw new Failure(obstacle);
  switch (invocation.name) {
    case 'play':
      return (await import('./play')).play(invocation);
    case 'present':
    case 'edit':
      return (await import('./launch')).launchApp(invocation, args);
    case 'check':
      return (await import('./check')).check(invocation);
    case 'export':
      return (await import('./export')).exportDemo(invocation);
    case 'import':
      return (await import('./import')).importLog(invocation);
    case 'record':
      return (await import('./record')).record(invocation);
    case 'verify':
      return (await import('./verify')).verify(invocation);
    case 'new':
      return startDemo(invocation.folder, invocation.tool);
  }
}

function startDemo(folder: string, tool: ToolName): number {
  createDemoFolder(folder, starterDemo(path.basename(path.resolve(folder)), tool));
  process.stdout.write(`Made a demo in ${folder}. Try it with: ${commandLine('play', folder)}\n`);
  return EXIT.fine;
}
