import { applyChanges, type Change } from '../edit/change';

/** The whole demo's text at one time. Unchanged files are shared between versions. */
export interface Version {
  readonly files: ReadonlyMap<string, string>;
  /** For a renamed file, its name on disk. */
  readonly origins: ReadonlyMap<string, string>;
}

/** One history for typing and for visual edits, so that undo always takes back the last thing done. */
export interface UndoHistory {
  readonly past: readonly { readonly version: Version; readonly size: number }[];
  readonly future: readonly Version[];
  /** Edits of one kind in quick succession are undone together. */
  readonly last?: { readonly kind: string; readonly at: number };
}

export const NO_HISTORY: UndoHistory = { past: [], future: [] };

const RUN_MS = 800;
const MOST_VERSIONS = 500;
const MOST_CHARACTERS = 200_000_000;

/** `size` is how much text the edit replaced. */
export function remember(history: UndoHistory, { files, origins }: Version, size: number, kind?: string): UndoHistory {
  const last = kind === undefined ? undefined : { kind, at: Date.now() };
  if (last && last.kind === history.last?.kind && last.at - history.last.at < RUN_MS)
    return { ...history, future: [], last };
  const past = [...history.past, { version: { files, origins }, size }].slice(-MOST_VERSIONS);
  while (past.length > 1 && past.reduce((sum, entry) => sum + entry.size, 0) > MOST_CHARACTERS) past.shift();
  return { past, future: [], last };
}

/** Puts someone else's changes into every version, so that undo never takes them back. */
export function rebase(history: UndoHistory, changes: readonly Change[]): UndoHistory {
  const rebased = (version: Version): Version => ({ ...version, files: applyChanges(version.files, changes) });
  return {
    past: history.past.map((entry) => ({ ...entry, version: rebased(entry.version) })),
    future: history.future.map(rebased),
  };
}

export function travel(
  { past, future }: UndoHistory,
  { files, origins }: Version,
  direction: 'undo' | 'redo',
): (Version & { history: UndoHistory }) | undefined {
  const present = { files, origins };
  const target = direction === 'undo' ? past.at(-1)?.version : future[0];
  const history =
    direction === 'undo'
      ? { past: past.slice(0, -1), future: [present, ...future] }
      : { past: [...past, { version: present, size: 0 }], future: future.slice(1) };
  return target && { ...target, history };
}
