export const KB = 1024;
export const MB = 1024 * KB;

/** The limits that a reader can meet. A message takes its number from here, and a test holds the docs to them. */
export const LIMITS = {
  // What is refused.
  files: 100,
  fileBytes: 500 * KB,
  projectBytes: 2 * MB,
  /** Every fact on the site comes to about 20 KB. */
  progressFileBytes: 500 * KB,

  // What a sandbox keeps of one run of its program.
  consoleRows: 5_000,
  problems: 5,
  actions: 10_000,
  runs: 200,
  stepsOfRun: 100,
  watchers: 2_000,
  requests: 1_000,
  socketMessages: 200,
  /** In characters. */
  reportedBody: 20_000,

  /** On one page. */
  liveFrames: 6,
} as const;
