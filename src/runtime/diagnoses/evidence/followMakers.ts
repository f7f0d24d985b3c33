import type { TracedRun, Tracing } from '../../tracing/types';

/** Something that the program made, and the saga whose code made it, once that is known. */
export interface Attributed {
  maker?: TracedRun;
}

/**
 * Gives a function that finds the maker of what is being made just now. A generator runs on to its next step
 * or its end with nothing traced in between, so the next event tells: any other kind means no saga was running.
 */
export function followMakers(tracing: Tracing): (made: Attributed) => void {
  const waiting: Attributed[] = [];
  const attribute = (maker?: TracedRun): void => {
    for (const made of waiting.splice(0)) made.maker = maker;
  };
  tracing.observe({
    stepStarted: ({ run }) => attribute(run),
    runEnded: (run) => attribute(run.outcome === 'cancelled' ? undefined : run),
    stepEnded: () => attribute(),
    beforeReducers: () => attribute(),
    runStarted({ startedBy }) {
      // A called generator is only recognised as a run at its first step.
      if (startedBy?.kind !== 'call' && startedBy?.kind !== 'iterator') attribute();
    },
  });
  return (made) => {
    if (waiting.push(made) === 1) queueMicrotask(() => attribute());
  };
}
