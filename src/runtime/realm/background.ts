import type { SourceLocation } from '../../protocol/location';
import type { Run } from '../run';

type Schedule = (callback: (...args: unknown[]) => void, ...rest: unknown[]) => number;
type Constructor = new (...args: never[]) => object;

const SCHEDULERS = [
  { start: 'setTimeout', cancel: 'clearTimeout', repeats: false },
  { start: 'setInterval', cancel: 'clearInterval', repeats: true },
  { start: 'requestAnimationFrame', cancel: 'cancelAnimationFrame', repeats: false },
  { start: 'requestIdleCallback', cancel: 'cancelIdleCallback', repeats: false },
];

const OBSERVERS = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver', 'PerformanceObserver'];

/** What a browser does with a timer's callback that is no function. */
function runAsCode(run: Run, callback: unknown, site: SourceLocation | undefined): void {
  try {
    (0, eval)(String(callback));
  } catch (error) {
    if (!run.locate(error)) run.blame(error, site);
    throw error;
  }
}

function trackTimers(run: Run, onWake: () => void): void {
  for (const { start, cancel, repeats } of SCHEDULERS) {
    const schedule = Reflect.get(window, start) as Schedule | undefined;
    const unschedule = Reflect.get(window, cancel) as (id: number) => void;
    if (!schedule) continue;
    const pending = new Set<number>();

    run.setGlobal(start, (callback: unknown, ...rest: unknown[]) => {
      if (run.ended) return 0;
      const site = typeof callback === 'function' ? undefined : run.locate();
      const id = schedule(
        (...args) => {
          if (!repeats) pending.delete(id);
          onWake();
          if (typeof callback === 'function') callback.apply(window, args);
          else runAsCode(run, callback, site);
        },
        ...rest,
      );
      pending.add(id);
      return id;
    });
    run.setGlobal(cancel, (id: number) => {
      pending.delete(id);
      unschedule(id);
    });
    run.onEnd(() => pending.forEach((id) => unschedule(id)));
  }
}

/** Listeners on elements go with the elements; those on the window and the like would outlive the run. */
function trackListeners(run: Run): void {
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (this: EventTarget | undefined, ...args) {
    const target = this ?? window;
    const outlivesRun =
      [window, document, window.visualViewport].includes(target as Document) ||
      target instanceof MediaQueryList;
    if (outlivesRun && run.ended) return;
    addEventListener.apply(target, args);
    if (outlivesRun) run.onEnd(() => removeEventListener.apply(target, args));
  };
}

function trackInstances<Instance>(run: Run, name: string, close: (instance: Instance) => void): void {
  const construct = (Base: Constructor, args: unknown[], target: Constructor): object => {
    const instance = Reflect.construct(Base, args, target) as object;
    run.onEnd(() => close(instance as Instance));
    return instance;
  };
  run.setGlobal(name, new Proxy(Reflect.get(window, name) as Constructor, { construct }));
}

/** Ends with the run everything that could call its code later. `onWake` is told of each timer that fires. */
export function trackBackgroundWork(run: Run, onWake: () => void): void {
  trackTimers(run, onWake);
  trackListeners(run);
  for (const name of OBSERVERS)
    trackInstances<MutationObserver>(run, name, (observer) => observer.disconnect());
  trackInstances<BroadcastChannel>(run, 'BroadcastChannel', (channel) => channel.close());
  // React's scheduler runs on one.
  trackInstances<MessageChannel>(run, 'MessageChannel', ({ port1, port2 }) => {
    port1.onmessage = port2.onmessage = null;
    port1.close();
  });
}
