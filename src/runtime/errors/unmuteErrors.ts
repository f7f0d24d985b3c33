// In a frame with no origin, WebKit reports every uncaught error as "Script error.", without the error itself.
// So each callback that the browser is given catches its own error, and reports it as other browsers would.

type Callback = (this: unknown, ...args: unknown[]) => unknown;

const SCHEDULERS = [
  'setTimeout',
  'setInterval',
  'requestAnimationFrame',
  'requestIdleCallback',
  'queueMicrotask',
];
const OBSERVERS = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver', 'PerformanceObserver'];

const catchers = new WeakMap<object, Callback>();
const originals = new WeakMap<object, object>();
let isReporting = false;

function reportError(error: unknown): void {
  // An error in an error listener is not reported to the listeners again.
  if (isReporting) return;
  isReporting = true;
  try {
    const message = error instanceof Error ? error.message : '';
    dispatchEvent(new ErrorEvent('error', { error, message, cancelable: true }));
  } finally {
    isReporting = false;
  }
}

/** Always the same function for one callback, so that a listener can be removed. */
function catching(callback: unknown): unknown {
  if (Object(callback) !== callback) return callback;
  const given = callback as Callback | { handleEvent: Callback };
  const catcher =
    catchers.get(given) ??
    function (this: unknown, ...args: unknown[]): unknown {
      try {
        return typeof given === 'function' ? given.apply(this, args) : given.handleEvent(...args);
      } catch (error) {
        return reportError(error);
      }
    };
  catchers.set(given, catcher);
  originals.set(catcher, given);
  return catcher;
}

/** Makes the callback that a method or a constructor takes at `position` catch its errors. */
function catchArgument(owner: object, name: string, position: number): void {
  const original = Reflect.get(owner, name) as Callback | undefined;
  if (!original) return;
  const swap = (args: unknown[]): unknown[] => args.map((arg, at) => (at === position ? catching(arg) : arg));
  const traps: ProxyHandler<Callback> = {
    apply: (method, self, args) => Reflect.apply(method, self, swap(args)),
    construct: (Base, args, target) => Reflect.construct(Base, swap(args), target) as object,
  };
  Reflect.set(owner, name, new Proxy(original, traps));
}

/** The same for `onclick` and its kin. */
function catchHandlers(owner: object): void {
  for (const name of Object.keys(owner).filter((key) => key.startsWith('on'))) {
    const { get, set } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
    if (!get || !set) continue;
    Reflect.defineProperty(owner, name, {
      get(this: unknown): unknown {
        const handler = get.call(this) as object;
        return originals.get(handler) ?? handler;
      },
      set(this: unknown, handler: unknown) {
        set.call(this, typeof handler === 'function' ? catching(handler) : handler);
      },
    });
  }
}

export function unmuteErrors(): void {
  window.reportError = reportError;
  for (const name of [...SCHEDULERS, ...OBSERVERS]) catchArgument(window, name, 0);
  for (const name of ['addEventListener', 'removeEventListener'])
    catchArgument(EventTarget.prototype, name, 1);
  const targets = [HTMLElement, SVGElement, Document, MessagePort, BroadcastChannel, FileReader, AbortSignal];
  for (const owner of [window, ...targets.map(({ prototype }) => prototype)]) catchHandlers(owner);
}
