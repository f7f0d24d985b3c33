import { LIMITS } from './limits';
import type { Outcome } from './trace';

/** Of runs in the order of their start, those that the timeline has no room for: finished ones go first. */
export function surplusRuns<Run extends { outcome: Outcome }>(runs: Run[]): Run[] {
  if (runs.length <= LIMITS.runs) return [];
  // The newest always stay, however many older ones are still running.
  const older = runs.slice(0, -LIMITS.runs / 2);
  const finished = older.filter(({ outcome }) => outcome !== 'running');
  const running = older.filter(({ outcome }) => outcome === 'running');
  return [...finished, ...running].slice(0, runs.length - LIMITS.runs);
}
