import { type Demo, includesOf, responseNamed } from '../format/demo';
import { type Diagnostic, error, warning } from '../format/diagnostic';
import { LIMITS } from '../format/limits';
import type { ResponseFile } from '../format/response';
import { startOf } from '../format/token';

export function checkIncludes(demo: Demo): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const deepestVisit = new Map<ResponseFile, number>();
  const reported = new Set<unknown>();

  const visit = (response: ResponseFile, trail: readonly string[]): void => {
    if ((deepestVisit.get(response) ?? -1) >= trail.length) return;
    deepestVisit.set(response, trail.length);
    const here = [...trail, response.file];
    for (const name of includesOf(response)) {
      const included = responseNamed(demo, name);
      if (!included || reported.has(name)) continue;
      if (here.includes(included.file)) {
        const cycle = [...here.slice(here.indexOf(included.file)), included.file].join(' -> ');
        diagnostics.push(error(name.place, 'include-cycle', `Include cycle: ${cycle}. Remove one of these includes.`));
        // One report a cycle: going round it again from another file would find its other links.
        for (const file of here.slice(here.indexOf(included.file))) markDone(file);
        reported.add(name);
      } else if (here.length > LIMITS.includeDepth) {
        const message = `Includes nest more than ${LIMITS.includeDepth} deep here, so the command is refused. Merge some files.`;
        diagnostics.push(error(name.place, 'limit', message));
        reported.add(name);
      } else visit(included, here);
    }
  };
  const markDone = (file: string): void => {
    const response = demo.responses.get(file);
    if (response) deepestVisit.set(response, Infinity);
  };

  for (const response of demo.responses.values()) visit(response, []);
  return diagnostics;
}

/** Files that people keep beside a demo on purpose. `input.txt` is the usual name of canned input. */
const KEPT_ON_PURPOSE = /^(readme|licen[cs]e|input)\b/i;

export function checkUnusedFiles(demo: Demo, filesInFolder: readonly string[]): Diagnostic[] {
  const reported = new Set(demo.diagnostics.map(({ file }) => file));
  return filesInFolder
    .filter(
      (file) => /\.txt$/i.test(file) && !demo.texts.has(file) && !reported.has(file) && !KEPT_ON_PURPOSE.test(file),
    )
    .map((file) => warning(startOf(file), 'unused-file', 'Nothing uses this file. Name it in a rule, or remove it.'));
}
