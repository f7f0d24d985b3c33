import type { StepEntry } from '../../../protocol/trace';
import type { LoggedRun } from '../log/TraceLog';
import { LONGEST_WAIT_MS, type Span } from './scale';
import type { TimelineNode } from './tree';

export interface Activity {
  /** Every moment at which something happened. */
  times: number[];
  /** Where time was spent on something, and not on waiting for the reader. */
  work: Span[];
  /** True while such work makes a bar grow. */
  isLive: boolean;
}

/** Steps that last as long as something else does, which speaks for itself. */
const CONTAINERS = new Set(['all', 'race', 'join', 'retry', 'put.resolve', 'putResolve']);

export function findActivity(roots: TimelineNode[], now: number, since: number): Activity {
  const activity: Activity = { times: [], work: [], isLive: false };

  function note({ start, end }: LoggedRun | StepEntry, isWork: boolean): void {
    if ((end ?? now) < since) return;
    if (start >= since) activity.times.push(start);
    if (end !== undefined || isWork) activity.times.push(end ?? now);
    if (isWork) activity.work.push({ start: Math.max(start, since), end: end ?? now });
    if (isWork && end === undefined && now - start <= LONGEST_WAIT_MS) activity.isLive = true;
  }

  function visit(node: TimelineNode): void {
    node.children.forEach(visit);
    if (node.kind === 'lane') return void activity.times.push(...node.triggers.map(({ at }) => at));
    const delegating = new Set(
      node.children.map((child) => child.kind === 'run' && child.run.startedBy?.step),
    );
    note(node.run, node.run.steps.size === 0);
    for (const step of node.run.steps.values()) {
      note(step, !step.awaits && !CONTAINERS.has(step.verb) && !delegating.has(step.id));
    }
  }

  roots.forEach(visit);
  return activity;
}
