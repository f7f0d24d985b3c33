import { isObject } from '../../tracing/isObject';
import type { TracedRun, TracedStep } from '../../tracing/types';
import { snapshot } from '../../values/snapshot';
import { defineDiagnosis } from '../diagnosis';
import { hasReducer, rootOf } from '../evidence/models';

/** One turn of the loop: a put that starts the effect from which it came. */
interface Lap {
  step: TracedStep;
  type: string;
  at: number;
  /** The laps in a row that waited for data and for nothing else, and how many of those put the same action. */
  restless: number;
  identical: number;
}

const LONGEST_CYCLE = 4;
/** A loop that never waits is left to the guard, because recursion of any depth may still end. */
const LAPS_TO_BLAME = 50;
const RECENT_MS = 250;
/** A loop that waits for a request never trips the guard. It is reported after this many laps. */
const LAPS = { sharedAndIdentical: 10, identical: 20, shared: 40 };

/** The run that `type` began, if `run` is it or was started by it. */
function runBegunBy(type: string, run: TracedRun): TracedRun | undefined {
  let root: TracedRun | undefined = rootOf(run);
  for (let hops = 0; root && hops < LONGEST_CYCLE; hops += 1) {
    if (root.watcher?.types.includes(type)) return root;
    root = root.startedBy && rootOf(root.startedBy.run);
  }
  return undefined;
}

const textOf = ({ payload }: TracedStep): string => JSON.stringify(snapshot(payload.action));

export const selfDispatch = defineDiagnosis({
  id: 'self-dispatch',
  topic: 'put-call-select',

  watch({ run, tracing, report }) {
    const laps = new WeakMap<TracedStep, Lap>();
    const waited = new WeakSet<TracedRun>();
    const paused = new WeakSet<TracedRun>();
    /** The laps since the event loop last turned. */
    let burst: { count: number; last: Lap } | undefined;

    const isShared = (type: string): boolean => tracing.apps.some((app) => hasReducer(app, type));
    const reportLap = ({ type, step: { location } }: Lap): void =>
      report({ form: isShared(type) ? 'sharedName' : 'ownType', values: { type }, location, cause: type });

    function nextLap(step: TracedStep, type: string, origin: TracedRun): Lap {
      const lap = { step, type, at: performance.now(), restless: 0, identical: 0 };
      const previous = origin.startedBy && laps.get(origin.startedBy);
      if (!previous || burst || !waited.has(origin) || paused.has(origin)) return lap;
      const identical = textOf(step) === textOf(previous.step) ? previous.identical + 1 : 0;
      return { ...lap, restless: previous.restless + 1, identical };
    }

    tracing.observe({
      stepEnded({ kind, run: owner }, result) {
        if (!['call', 'promise', 'take', 'race', 'cps'].includes(kind)) return;
        // A wait that brings no data is a pause, whoever wrote the `delay`.
        const bringsData = kind !== 'take' && kind !== 'race' && result !== undefined && result !== true;
        (bringsData ? waited : paused).add(rootOf(owner));
      },

      stepStarted(step) {
        const { action } = step.payload;
        if (step.kind !== 'put' || !isObject(action) || typeof action.type !== 'string') return;
        const origin = runBegunBy(action.type, step.run);
        if (!origin) return;

        const lap = nextLap(step, action.type, origin);
        laps.set(step, lap);
        if (!burst) setTimeout(() => (burst = undefined));
        burst = { count: (burst?.count ?? 0) + 1, last: lap };
        const isEndless = isShared(lap.type)
          ? lap.identical >= LAPS.sharedAndIdentical || lap.restless >= LAPS.shared
          : lap.identical >= LAPS.identical;
        if (isEndless) reportLap(lap);
      },
    });

    run.observe((event) => {
      if (event.type !== 'problem' || event.kind !== 'stopped' || !burst) return;
      if (burst.count >= LAPS_TO_BLAME && performance.now() - burst.last.at < RECENT_MS)
        reportLap(burst.last);
    });
  },
});
