import fs from 'node:fs';
import path from 'node:path';
import { buildDemo, type Demo, RULES_FILE } from '../../shared/format/demo';
import { LIMITS } from '../../shared/format/limits';
import { diskFolder } from './disk-folder';
import { attempt, Failure } from './failure';
import { type DemoLocation, locateDemo } from './locate';

export interface LoadedDemo {
  readonly location: DemoLocation;
  readonly demo: Demo;
}

export function loadDemo(target: string, widerRoot?: string): LoadedDemo {
  const location = locateDemo(target, widerRoot);
  const demo = buildDemo(diskFolder(location.directory, location.root), location.rulesFile);
  if (!demo.texts.has(location.rulesFile)) throw new Failure(`Cannot open ${target}: ${demo.diagnostics[0]?.message}`);
  return { location, demo };
}

/** A folder, or a file that reads as rules rather than as a log. */
export function isDemo(target: string): boolean {
  const stats = attempt(`Cannot open ${target}`, () => fs.statSync(target));
  if (stats.isDirectory() || path.basename(target).toLowerCase() === RULES_FILE) return true;
  if (stats.size > LIMITS.fileBytes) return false;
  const { responses, diagnostics } = loadDemo(target).demo;
  return responses.size > diagnostics.length;
}

export function titleOf({ demo, location }: LoadedDemo): string {
  return demo.settings.title || path.basename(location.directory);
}
