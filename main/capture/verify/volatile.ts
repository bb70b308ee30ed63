import type { IgnoredText } from '../../../shared/refresh/drift';
import { boundedPattern } from '../../bounded-pattern';

/** Names that `--ignore` takes in place of a regular expression. */
export const VOLATILE: Readonly<Record<string, RegExp>> = {
  addresses: /\b0x[0-9a-f]+\b|\b[0-9a-f]{8}`?(?:[0-9a-f]{8})?\b/gi,
  pids: /(?<=\b(?:process|pid|LWP|thread|tid)[ :=]+)\d+/gi,
  times: /\b\d{4}-\d\d-\d\d(?:T|\b)|\d\d?:\d\d(?::\d\d(?:\.\d+)?)?|\b\d+(?:\.\d+)? ?(?:[mµun]?s|sec|seconds)\b/g,
};

/** What `--ignore SOURCE` passes over. Throws a `SyntaxError` if it is neither a name nor a regular expression. */
export function ignoring(source: string): IgnoredText {
  const expression = (Object.hasOwn(VOLATILE, source) && VOLATILE[source]) || new RegExp(source, 'g');
  return boundedPattern({ flag: '--ignore', source, expression }, (line, ignored) => line.replace(ignored, '\0'));
}
