import path from 'node:path';
import type { Diagnostic } from '../../shared/format/diagnostic';
import { showControls } from '../../shared/format/quote';
import type { DemoLocation } from '../files/locate';

/** A path that works from the working folder, so that editors and terminals can follow it. */
export function pathToShow({ directory }: DemoLocation, file: string): string {
  const absolute = path.resolve(directory, file);
  const relative = path.relative(process.cwd(), absolute);
  return relative.startsWith('..') ? absolute : relative;
}

export function report(location: DemoLocation, diagnostics: readonly Diagnostic[]): string {
  return diagnostics
    .map(
      ({ file, line, column, severity, message }) =>
        `${pathToShow(location, file)}:${line}:${column}: ${severity}: ${message}`,
    )
    .map((line) => `${showControls(line)}\n`)
    .join('');
}
