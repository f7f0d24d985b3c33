import type { Tracer } from '../Tracer';

type Listener = (location: unknown, ...rest: unknown[]) => void;

interface History {
  location: unknown;
  listen(listener: Listener): () => void;
  [method: string]: unknown;
}

/** Where each history was, in the order in which they were made. */
export type Locations = readonly unknown[];

const FACTORIES = ['createBrowserHistory', 'createHashHistory', 'createMemoryHistory'];
const MOVES = ['push', 'replace', 'go', 'goBack', 'goForward'];

/** Once mounted, React Router's `<Router>` listens with a function that reads like this. */
const isRouterListener = (listener: Listener): boolean =>
  /\._isMounted\b[^]*\.setState\(\{\s*location\b/.test(String(listener));

/** Lets time travel show a past route by telling the routers alone: no history moves, no other listener hears. */
export class Histories {
  /** Asked before a history moves. */
  mayMove: () => boolean = () => true;
  /** Called when a history has moved, before its routers hear of it. */
  onMove: () => void = () => {};

  /** What the address bar says, which is not always where a history is: one may be in memory. */
  url = '/';

  private readonly all: History[] = [];
  private readonly routers = new Map<Listener, History>();

  constructor(tracer: Tracer) {
    tracer.run.wrapLibrary('history', (library) => {
      for (const name of FACTORIES) {
        const create = library[name] as (...args: unknown[]) => History;
        library[name] = (...args: unknown[]) => this.adopt(create(...args));
      }
      return library;
    });
    // dva replaces `listen` with one that hides each listener inside its own.
    tracer.observe({ appStarted: (app) => app._history && this.findRouters(app._history as History) });
  }

  get locations(): Locations {
    return this.all.map((history) => history.location);
  }

  /** Without `locations`, shows where the histories really are. */
  show(locations: Locations = []): void {
    for (const [router, history] of this.routers) {
      router(locations[this.all.indexOf(history)] ?? history.location);
    }
  }

  private adopt(history: History): History {
    this.all.push(history);
    for (const name of MOVES) {
      const move = history[name] as (...args: unknown[]) => unknown;
      history[name] = (...args: unknown[]) => (this.mayMove() ? move(...args) : undefined);
    }
    this.findRouters(history);
    return history;
  }

  private findRouters(history: History): void {
    const { listen } = history;
    history.listen = (listener) => {
      if (!isRouterListener(listener)) return listen.call(history, listener);
      const stop = listen.call(history, (...args) => {
        if (this.routers.has(listener)) this.onMove();
        listener(...args);
      });
      this.routers.set(listener, history);
      return () => {
        this.routers.delete(listener);
        stop();
      };
    };
  }
}
