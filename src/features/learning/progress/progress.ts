/**
 * What is known of a reader: lessons opened, exercises passed, and what they have read. That is a lesson without
 * exercises that they marked, or an exercise that was added later and that they met before completing its lesson.
 */
export const FACT_KINDS = ['started', 'passed', 'read'] as const;
export type FactKind = (typeof FACT_KINDS)[number];

/** For each kind of fact, the time of it (ISO 8601, UTC) by the id of its lesson or exercise. */
export type Progress = Record<FactKind, ReadonlyMap<string, string>> & {
  /** The id of the path that the reader follows. */
  path?: string;
};

export const NO_PROGRESS: Progress = { started: new Map(), passed: new Map(), read: new Map() };

/** An achievement keeps its first date. `started` keeps its last, which tells where to continue. */
export function replaces(kind: FactKind, time: string, known: string | undefined): boolean {
  if (known === undefined) return true;
  return kind === 'started' ? time > known : time < known;
}
