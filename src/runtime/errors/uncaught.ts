import type { Run } from '../run';
import type { ErrorOrigins } from './ErrorOrigins';
import { locateInStack } from './stack';

/** Reports what escapes from handlers, timers, renders and promises. */
export function installUncaughtErrors(run: Run, origins: ErrorOrigins): void {
  // React's own errors ("Element type is invalid") have no line of the program in their stack.
  let ownerStack: (() => unknown) | undefined;
  run.wrapLibrary('react', (react) => {
    ownerStack = react.captureOwnerStack as () => unknown;
    return react;
  });

  const reject = Promise.reject;
  Promise.reject = function <Result>(this: PromiseConstructor, reason?: unknown): Promise<Result> {
    if (!(reason instanceof Error)) origins.note(reason, run.locate());
    return reject.call(this, reason) as Promise<Result>;
  };

  window.addEventListener('error', (event) => {
    if (!origins.locate(event.error)) origins.note(event.error, locateInStack(ownerStack?.()));
    run.reportError(event.error ?? event.message);
  });
  window.addEventListener('unhandledrejection', (event) => run.reportError(event.reason));
}
