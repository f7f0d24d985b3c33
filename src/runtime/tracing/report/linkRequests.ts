import { defer } from '../../realm/natives';
import type { Run } from '../../run';
import { nameOf } from '../sagas/functionNames';
import type { Tracer } from '../Tracer';
import type { TracedRun, TracedStep } from '../types';

/**
 * Works out which run made each request. Mostly it is the run that has the thread. axios sends a few
 * microtasks later, so failing that it is the oldest call of this macrotask that has made no request.
 */
export function linkRequests(run: Run, tracer: Tracer, link: (request: number, by: TracedRun) => void): void {
  let active: { run: TracedRun; step?: TracedStep } | undefined;
  const recentCalls = new Set<TracedStep>();
  let isTidying = false;
  let isResting = false;

  const activate = (next: typeof active): void => {
    active = next;
    if (isResting) return;
    isResting = true;
    queueMicrotask(() => {
      active = undefined;
      isResting = false;
    });
  };

  const remember = (step: TracedStep): void => {
    recentCalls.add(step);
    if (isTidying) return;
    isTidying = true;
    defer(() => {
      recentCalls.clear();
      isTidying = false;
    });
  };

  tracer.observe({
    runStarted: (started) => activate({ run: started }),
    runEnded: () => activate(undefined),
    stepStarted(step) {
      const mayRequest =
        step.kind === 'promise' || (step.kind === 'call' && nameOf(step.payload.fn) !== 'delay');
      if (mayRequest) remember(step);
      activate(step.kind === 'call' ? { run: step.run, step } : undefined);
    },
    stepEnded(step) {
      recentCalls.delete(step);
      activate({ run: step.run });
    },
  });

  run.observe((event) => {
    if (event.type !== 'request-started') return;
    const step = active ? active.step : recentCalls.values().next().value;
    const maker = active?.run ?? step?.run;
    if (step) recentCalls.delete(step);
    if (maker) link(event.id, maker);
  });
}
