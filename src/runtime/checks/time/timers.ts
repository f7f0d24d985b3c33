import type { Clock as Queue } from '@sinonjs/fake-timers';
import type { Run } from '../../run';

/** The program's timers, which tell whether anything can still happen. */
export interface ProgramTimers {
  timeouts: Set<unknown>;
  /** Intervals, and requests for an animation frame or an idle moment. */
  repeating: Set<unknown>;
  fired: number;
}

const FRAME_MS = 16;
/** As browsers do, and so that a chain of timers always moves time on. */
const LEAST_TIMEOUT_MS = 1;
const LEAST_INTERVAL_MS = 4;

/** Puts every kind of timer that the program can set on the virtual queue. */
export function replaceTimers(run: Run, queue: Queue): ProgramTimers {
  const timers: ProgramTimers = { timeouts: new Set(), repeating: new Set(), fired: 0 };
  const reportError = window.reportError.bind(window);

  function fire(handler: unknown, args: unknown[]): void {
    timers.fired++;
    try {
      if (typeof handler === 'function') handler.apply(window, args);
      else (0, eval)(String(handler));
    } catch (error) {
      reportError(error);
    }
  }

  function once(kind: Set<unknown>, handler: unknown, delay: unknown, args: () => unknown[]): unknown {
    const task = (): void => {
      kind.delete(id);
      fire(handler, args());
    };
    const id = queue.setTimeout(task, Math.max(LEAST_TIMEOUT_MS, Number(delay) || 0));
    kind.add(id);
    return id;
  }

  function clear(id: ReturnType<Queue['setTimeout']>): void {
    if (timers.timeouts.delete(id) || timers.repeating.delete(id)) queue.clearTimeout(id);
  }

  const globals = {
    setTimeout: (handler: unknown, delay?: unknown, ...args: unknown[]) =>
      once(timers.timeouts, handler, delay, () => args),
    setInterval(handler: unknown, delay?: unknown, ...args: unknown[]) {
      const id = queue.setInterval(
        () => fire(handler, args),
        Math.max(LEAST_INTERVAL_MS, Number(delay) || 0),
      );
      timers.repeating.add(id);
      return id;
    },
    requestAnimationFrame: (handler: unknown) =>
      once(timers.repeating, handler, FRAME_MS, () => [performance.now()]),
    requestIdleCallback: (handler: unknown) =>
      once(timers.repeating, handler, 0, () => [{ didTimeout: false, timeRemaining: () => FRAME_MS }]),
    clearTimeout: clear,
    clearInterval: clear,
    cancelAnimationFrame: clear,
    cancelIdleCallback: clear,
  };
  for (const [name, value] of Object.entries(globals)) run.setGlobal(name, value);

  const { timeout } = AbortSignal;
  AbortSignal.timeout = (milliseconds) => {
    const controller = new AbortController();
    const abort = (): void => controller.abort(new DOMException('signal timed out', 'TimeoutError'));
    // Nobody clears one, so it must not keep `settled` waiting.
    queue.setTimeout(() => fire(abort, []), milliseconds);
    return controller.signal;
  };
  run.onEnd(() => (AbortSignal.timeout = timeout));
  return timers;
}
