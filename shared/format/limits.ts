const MB = 1024 * 1024;

/** Far above any real talk, and low enough that no demo can hang the show or exhaust memory. */
export const LIMITS = {
  fileBytes: 32 * MB,
  demoBytes: 256 * MB,
  demoFiles: 10_000,
  demoDirectives: 4_000_000,
  /** For the rules file, and for the script. */
  listedLines: 250_000,
  schemeLength: MB,
  includeDepth: 16,
  conditionalDepth: 64,
  variableLength: MB,
  allVariablesLength: 32 * MB,
  linesRun: 2_000_000,
  printedLength: 64 * MB,
  /** In the units of a reply's `work`. */
  commandWork: 10_000_000,
  sleepMs: 3_600_000,
  /** For a scroll, a tab or a repeat in an escape. */
  escapeCount: 1000,
  problemsOfAKind: 1000,
} as const;
