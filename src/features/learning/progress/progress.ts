/**
 * What is known of a reader:
 * - `opened`: lessons that they have looked at. `started`: those in which they have worked, or read for a while.
 * - `passed`: exercises.
 * - `read`: a lesson without exercises that they marked, or an exercise that was added later and that they met
 *   before completing its lesson.
 * - `solutionSeen`, `solutionUsed`: exercises whose solution they showed, or put in the editor.
 */
export const FACT_KINDS = ['started', 'passed', 'read', 'opened', 'solutionSeen', 'solutionUsed'] as const;
export type FactKind = (typeof FACT_KINDS)[number];

/** For each kind of fact, the time of it (ISO 8601, UTC) by the id of its lesson or exercise. */
export type Progress = Record<FactKind, ReadonlyMap<string, string>> & {
  /** The id of the path that the reader follows. */
  path?: string;
};

export const byKind = <Value>(valueOf: (kind: FactKind) => Value): Record<FactKind, Value> =>
  Object.fromEntries(FACT_KINDS.map((kind) => [kind, valueOf(kind)])) as Record<FactKind, Value>;

export const NO_PROGRESS: Progress = byKind(() => new Map());

/** An achievement keeps its first date. `started` keeps its last, which tells where to continue. */
export function replaces(kind: FactKind, time: string, known: string | undefined): boolean {
  if (known === undefined) return true;
  return kind === 'started' ? time > known : time < known;
}
