import type { Run } from '../run';
import { watchBadElements } from './badElements';
import type { ErrorOrigins } from './ErrorOrigins';
import { currentFiber, watchFibers, withAncestors } from './fibers';

/** Reports what escapes from handlers, timers, renders and promises. */
export function installUncaughtErrors(run: Run, origins: ErrorOrigins): void {
  watchBadElements(run, origins);
  watchFibers(run);

  const reject = Promise.reject;
  Promise.reject = function <Result>(this: PromiseConstructor, reason?: unknown): Promise<Result> {
    if (!(reason instanceof Error)) origins.note(reason, run.locate());
    return reject.call(this, reason) as Promise<Result>;
  };

  window.addEventListener('error', (event) => {
    // A library's component fails with no line of the program in its stack, but the program wrote its element.
    if (!run.locate(event.error ?? null)) {
      const elements = withAncestors(currentFiber()).map(({ _debugStack }) =>
        run.locate(_debugStack ?? null),
      );
      run.blame(event.error, elements.find(Boolean));
    }
    run.reportError(event.error ?? event.message);
  });
  window.addEventListener('unhandledrejection', (event) => run.reportError(event.reason));
}
