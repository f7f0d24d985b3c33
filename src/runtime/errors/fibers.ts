import type { Run } from '../run';

/** What a development build of React keeps for one component on the page. */
export interface Fiber {
  tag: number;
  return: Fiber | null;
  /** Made where its element was. */
  _debugStack?: unknown;
}

interface Dispatcher {
  getOwner?(): Fiber | null;
}

const INTERNALS = '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';
const ROOT_TAG = 3;

let dispatcher: Dispatcher | undefined;

/** react-dom lends React a dispatcher for the length of each render. Kept, it answers at other times too. */
export function watchFibers(run: Run): void {
  run.onEnd(() => (dispatcher = undefined));
  run.wrapLibrary('react', (react) => {
    let lent: Dispatcher | null = null;
    Object.defineProperty(react[INTERNALS] ?? {}, 'A', {
      get: () => lent,
      set(next: Dispatcher | null) {
        lent = next;
        dispatcher = next ?? dispatcher;
      },
    });
    return react;
  });
}

/** The component whose render, effect or handler is running, or whose error React is reporting. */
export const currentFiber = (): Fiber | undefined => dispatcher?.getOwner?.() ?? undefined;

/** A fiber and those around it, innermost first. */
export function withAncestors(fiber: Fiber | undefined): Fiber[] {
  const all: Fiber[] = [];
  for (let next = fiber ?? null; next; next = next.return) all.push(next);
  return all;
}

export const isMounted = (fiber: Fiber): boolean => withAncestors(fiber).at(-1)?.tag === ROOT_TAG;
