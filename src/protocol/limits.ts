export const LIMITS = {
  files: 100,
  fileBytes: 500 * 1024,
  projectBytes: 2 * 1024 * 1024,
  consoleRows: 5_000,
  actions: 10_000,
  reportedBody: 20_000,
} as const;
