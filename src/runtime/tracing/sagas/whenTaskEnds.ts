import type { Outcome } from '../types';

export interface SagaTask {
  isRunning(): boolean;
  isCancelled(): boolean | undefined;
  isAborted(): boolean | undefined;
  result(): unknown;
  error(): unknown;
  joiners: { cb(): void }[];
}

/** Listens as a `join` does. The task's promise would be late, and would hide an unhandled rejection. */
export function whenTaskEnds(task: SagaTask, listener: (outcome: Outcome, result: unknown) => void): void {
  const report = (): void => {
    if (task.isAborted()) listener('failed', task.error());
    else if (task.isCancelled()) listener('cancelled', undefined);
    else listener('done', task.result());
  };
  if (task.isRunning()) task.joiners.push({ cb: report });
  else report();
}
