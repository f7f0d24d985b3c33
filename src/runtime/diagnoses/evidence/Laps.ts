import { isObject } from '../../tracing/isObject';
import type { TracedRun, TracedStep, Tracing } from '../../tracing/types';
import { rootOf } from './models';

/** One turn of a loop: a put that starts the effect from which it came. */
export interface Lap {
  type: string;
  put: TracedStep;
  /** The steps that lead from the start of the effect to the put, which is the first. */
  path: TracedStep[];
  /** The arguments and results of the effect's steps, and the results that it waited for. */
  seen: unknown[];
  received: unknown[];
  /** Whether it waited for something that brings no data, whoever wrote the `delay`. */
  hasPaused: boolean;
}

const LONGEST_CYCLE = 4;
const MOST_SEEN = 100;
const WAITS = ['call', 'promise', 'take', 'race', 'cps'];

/** The steps back from `put` to the run that `type` began, if there is one. */
function pathTo(put: TracedStep, type: string): TracedStep[] | undefined {
  const path: TracedStep[] = [];
  let puts = 0;
  for (let step: TracedStep | undefined = put; step; step = step.run.startedBy) {
    path.push(step);
    if (step.run.watcher?.types.includes(type)) return path;
    if (step.kind === 'put' && ++puts >= LONGEST_CYCLE) break;
  }
  return undefined;
}

/** Tells of each lap, and of the one before it in the same loop. */
export function watchLaps(tracing: Tracing, listener: (lap: Lap, previous?: Lap) => void): void {
  const laps = new WeakMap<TracedStep, Lap>();
  const histories = new WeakMap<TracedRun, Pick<Lap, 'seen' | 'received' | 'hasPaused'>>();

  tracing.observe({
    stepEnded({ kind, run, payload }, result) {
      const isWait = WAITS.includes(kind);
      if (!isWait && kind !== 'select') return;
      const root = rootOf(run);
      // Most runs were not started by a put, and so are no part of a loop.
      if (!root.startedBy) return;
      const history = histories.get(root) ?? { seen: [], received: [], hasPaused: false };
      histories.set(root, history);
      const bringsData = kind !== 'take' && kind !== 'race' && result !== undefined && result !== true;
      if (isWait && !bringsData) history.hasPaused = true;
      if (history.seen.length >= MOST_SEEN) return;
      history.seen.push(payload.args, result);
      if (isWait) history.received.push(result);
    },

    stepStarted(put) {
      const { action } = put.payload;
      if (put.kind !== 'put' || !isObject(action) || typeof action.type !== 'string') return;
      const path = pathTo(put, action.type);
      const origin = path?.at(-1)?.run;
      if (!path || !origin) return;

      const parts = [...new Set(path.map(({ run }) => rootOf(run)))].flatMap(
        (root) => histories.get(root) ?? [],
      );
      const lap = {
        type: action.type,
        put,
        path,
        seen: [action, ...parts.flatMap(({ seen }) => seen)],
        received: parts.flatMap(({ received }) => received),
        hasPaused:
          /throttle|debounce/.test(origin.watcher?.mode ?? '') || parts.some((part) => part.hasPaused),
      };
      laps.set(put, lap);
      listener(lap, origin.startedBy && laps.get(origin.startedBy));
    },
  });
}
