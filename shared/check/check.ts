import { playScriptBriefly } from '../engine/play-script';
import type { Demo } from '../format/demo';
import type { Diagnostic } from '../format/diagnostic';
import { ProblemList } from '../format/problem-list';
import { byPosition } from '../format/token';
import { checkEscapes } from './escapes';
import { checkIncludes, checkUnusedFiles } from './files';
import { checkIndentedDirectives } from './indented';
import { checkRules } from './rules';
import { checkScript } from './script';
import { checkTestedValues } from './values';
import { checkVariables } from './variables';

/** Every problem of a demo, in file order. `filesInFolder` lets it notice files that nothing uses. */
export function checkDemo(
  demo: Demo,
  filesInFolder: readonly string[] = [],
  turns = [...playScriptBriefly(demo)],
): Diagnostic[] {
  const found = [
    ...demo.diagnostics,
    ...checkRules(demo),
    ...checkVariables(demo),
    ...checkTestedValues(demo),
    ...checkEscapes(demo),
    ...checkIndentedDirectives(demo),
    ...checkIncludes(demo),
    ...checkUnusedFiles(demo, filesInFolder),
    ...checkScript(demo, turns),
  ];
  const problems = new ProblemList();
  for (const problem of found.sort(byPosition)) problems.push(problem);
  return problems.all.sort(byPosition);
}
