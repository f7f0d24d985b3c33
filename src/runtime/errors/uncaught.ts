import type { Run } from '../run';
import { watchBadElements } from './badElements';
import type { ErrorOrigins } from './ErrorOrigins';

/** Reports what escapes from handlers, timers, renders and promises. */
export function installUncaughtErrors(run: Run, origins: ErrorOrigins): void {
  watchBadElements(run, origins);

  const reject = Promise.reject;
  Promise.reject = function <Result>(this: PromiseConstructor, reason?: unknown): Promise<Result> {
    if (!(reason instanceof Error)) origins.note(reason, run.locate());
    return reject.call(this, reason) as Promise<Result>;
  };

  window.addEventListener('error', (event) => {
    run.reportError(event.error ?? event.message);
  });
  window.addEventListener('unhandledrejection', (event) => run.reportError(event.reason));
}
