import { surplusRuns } from '../../../protocol/keptRuns';
import { LIMITS } from '../../../protocol/limits';
import type { EventOf } from '../../../protocol/messages';
import {
  type ActionEntry,
  type RunEntry,
  type StepEntry,
  type StoreEntry,
  type WatcherEntry,
} from '../../../protocol/trace';

export interface LoggedRun extends RunEntry {
  steps: Map<number, StepEntry>;
  droppedSteps: number;
  madeRequest: boolean;
}

export function dropOldest(map: Map<number, unknown>, kept: number): number {
  const surplus = Math.max(map.size - kept, 0);
  for (const key of map.keys()) {
    if (map.size <= kept) break;
    map.delete(key);
  }
  return surplus;
}

/** The stores, actions and effect runs of one run of the program, within the limits. */
export class TraceLog {
  readonly stores = new Map<number, StoreEntry>();
  readonly actions: ActionEntry[] = [];
  readonly watchers = new Map<number, WatcherEntry>();
  readonly runs = new Map<number, LoggedRun>();
  readonly dropped = { actions: 0, runs: 0 };
  /** The timeline leaves out what had finished by this time. */
  clearedAt = -Infinity;

  private readonly requesters = new Set<number>();
  private newestRun = 0;
  private clockOffset = 0;

  /** The time in the frame. */
  now(): number {
    return performance.now() + this.clockOffset;
  }

  add({ at, stores, actions, watchers, runs, steps, requests, dropped }: EventOf<'trace'>): void {
    this.clockOffset = at - performance.now();
    for (const store of stores) this.stores.set(store.id, store);
    for (const watcher of watchers) this.watchers.set(watcher.id, watcher);
    dropOldest(this.watchers, LIMITS.watchers);

    for (const action of actions) this.actions.push(action);
    const forgotten = this.actions.splice(0, this.actions.length - LIMITS.actions);
    this.dropped.actions += dropped.actions + forgotten.length;

    const newestKnown = this.newestRun;
    for (const run of runs) this.addRun(run, newestKnown);
    for (const step of steps) this.addStep(step);
    for (const { run } of requests) this.requesters.add(run);
    this.noteRequests();
    const surplus = surplusRuns([...this.runs.values()]);
    for (const { id } of surplus) this.runs.delete(id);
    this.dropped.runs += dropped.runs + surplus.length;
  }

  /** The program has been stopped, so nothing that was running will end by itself. */
  cancelAll(): void {
    const end = this.now();
    for (const run of this.runs.values()) {
      for (const span of [run, ...run.steps.values()]) {
        if (span.outcome === 'running') Object.assign(span, { outcome: 'cancelled', end });
      }
    }
  }

  private addRun(run: RunEntry, newestKnown: number): void {
    const known = this.runs.get(run.id);
    if (known) Object.assign(known, run);
    // An older id is news of a run that has been dropped.
    else if (run.id > newestKnown) {
      this.runs.set(run.id, { ...run, steps: new Map(), droppedSteps: 0, madeRequest: false });
      this.newestRun = Math.max(this.newestRun, run.id);
    }
  }

  private addStep(step: StepEntry): void {
    const run = this.runs.get(step.run);
    if (!run) return;
    run.steps.set(step.id, step);
    run.droppedSteps += dropOldest(run.steps, LIMITS.stepsOfRun);
  }

  /** A request may be heard of before its run. */
  private noteRequests(): void {
    for (const id of this.requesters) {
      const run = this.runs.get(id);
      if (run) run.madeRequest = true;
      if (id <= this.newestRun) this.requesters.delete(id);
    }
  }
}
