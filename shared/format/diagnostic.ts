import { quote } from './quote';
import type { Place } from './token';

type Severity = 'error' | 'warning';

export type Fix =
  /** Without a `place`, the text goes where the diagnostic points. */
  | { readonly kind: 'replace'; readonly title: string; readonly text: string; readonly place?: Place }
  | { readonly kind: 'create-file'; readonly title: string; readonly file: string }
  | { readonly kind: 'create-rule'; readonly title: string; readonly command: string };

export interface Diagnostic extends Place {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly fixes: readonly Fix[];
}

export function error(place: Place, code: string, message: string, ...fixes: Fix[]): Diagnostic {
  return diagnostic(place, 'error', code, message, fixes);
}

export function warning(place: Place, code: string, message: string, ...fixes: Fix[]): Diagnostic {
  return diagnostic(place, 'warning', code, message, fixes);
}

/** Spreading the place would take many times as long, and a file may have a problem on each of a million lines. */
function diagnostic(place: Place, severity: Severity, code: string, message: string, fixes: Fix[]): Diagnostic {
  const { file, line, column, length } = place;
  return { file, line, column, length, severity, code, message, fixes };
}

/** A fix that puts `text` where the diagnostic points. */
export function replacement(text: string, title = `Change to ${quote(text)}`): Fix {
  return { kind: 'replace', title, text };
}
