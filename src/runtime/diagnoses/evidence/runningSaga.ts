import type { TracedRun, Tracing } from '../../tracing/types';

/** Gives a function that names the run whose own code is executing, when that is known. */
export function followRunningSaga(tracing: Tracing): () => TracedRun | undefined {
  let running: TracedRun | undefined;
  tracing.observe({
    runStarted: (run) => (running = run),
    // A generator is resumed as soon as its step has ended, and goes on until its next step or its end.
    stepEnded: ({ run, parent }) => (running = parent || run.outcome !== 'running' ? undefined : run),
    stepStarted: ({ kind, run }) => (running = kind === 'fork' && running !== run ? running : undefined),
    runEnded: () => (running = undefined),
  });
  return () => running;
}
