import type { SentRun, StepEntry } from '../../../protocol/trace';
import { now } from '../../realm/natives';
import type { Pace } from '../Pace';
import type { Tracer } from '../Tracer';
import type { TracedRun, TracedStep } from '../types';
import { inputOf, picture, wordStep } from './describeStep';
import type { TraceBatch } from './TraceBatch';

const VALUES = { calm: 300, flood: 10 };
/** What these give back says nothing new: a put returns its own action. */
const SILENT_KINDS = new Set(['put', 'cancel', 'setContext', 'actionChannel', 'fork']);

/** Keeps the page's picture of watchers, runs and steps up to date. */
export function reportRuns(tracer: Tracer, pace: Pace, batch: () => TraceBatch): void {
  const runs = new WeakMap<TracedRun, SentRun>();
  const steps = new WeakMap<TracedStep, StepEntry>();
  const pictureOf = (value: unknown) => picture(value, pace.isFlood ? VALUES.flood : VALUES.calm);

  const changeStep = (step: TracedStep, change: Partial<StepEntry>): void => {
    const [run, entry] = [runs.get(step.run), steps.get(step)];
    if (run && entry) batch().touch(run, Object.assign(entry, change));
  };

  tracer.observe({
    watcherStarted: (watcher) => batch().watchers.push(watcher),
    runStarted(run) {
      const { id, name, watcher, trigger, startedBy, outcome } = run;
      const entry: SentRun = {
        ...{ id, name, outcome, start: now(), input: inputOf(run) },
        watcher: watcher?.id,
        trigger: trigger?.id,
        startedBy: startedBy && { run: startedBy.run.id, step: startedBy.id },
      };
      runs.set(run, entry);
      batch().touch(entry);
    },
    runEnded(run, value) {
      const entry = runs.get(run);
      const result = value === undefined ? undefined : pictureOf(value);
      if (entry) batch().touch(Object.assign(entry, { outcome: run.outcome, end: now(), result }));
    },
    stepStarted(step) {
      pace.tick();
      const { id, run, parent, label, location, outcome } = step;
      const { args, ...words } = wordStep(step);
      const facts = { id, run: run.id, parent: parent?.id, label, location, outcome, start: now() };
      steps.set(step, { ...facts, ...words, args: args.map(pictureOf) });
      changeStep(step, {});
    },
    stepEnded(step, value) {
      const { kind, outcome, payload } = step;
      const isSilent = outcome === 'done' && SILENT_KINDS.has(kind) && !payload.resolve;
      const result = isSilent || (outcome !== 'done' && value === undefined) ? undefined : pictureOf(value);
      const taken = kind === 'take' && { action: tracer.recordOf(value)?.id };
      changeStep(step, { outcome, end: now(), result, ...taken });
    },
    beforeReducers({ id, cause }) {
      if (cause.kind === 'effect' && cause.step) changeStep(cause.step, { action: id });
    },
  });
}
