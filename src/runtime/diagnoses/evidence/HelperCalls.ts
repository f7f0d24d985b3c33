import type { ModuleExports, Run } from '../../run';
import { isObject } from '../../tracing/isObject';
import type { TracedRun, Tracing } from '../../tracing/types';

/** The program called `put`, `call` or another maker of effects. */
export interface HelperCall {
  name: string;
  args: unknown[];
  /** The effect that it made, unless it refused its arguments. */
  effect?: object;
  /** Whether dva gave the helper to a run of an effect, as against one that was imported. */
  isFromDva: boolean;
}

type Helper = (...args: unknown[]) => unknown;

export const HELPERS = `put putResolve call apply cps select take fork spawn join cancel all race delay retry
  takeEvery takeLatest takeLeading throttle debounce`.split(/\s+/);

/** The object of helpers that dva made for this run of an effect. */
export function helpersOf({ model, args }: TracedRun): ModuleExports | undefined {
  const helpers = args.at(-1);
  return model && isObject(helpers) ? helpers : undefined;
}

/** Hears the program's own calls of the helpers: those that dva hands to effects, and those that it imports. */
export class HelperCalls {
  private readonly listeners: ((call: HelperCall) => void)[] = [];

  constructor(run: Run, tracing: Tracing) {
    tracing.observe({
      runStarted: (started) => {
        const helpers = helpersOf(started);
        if (helpers) Object.assign(helpers, this.watchAll(helpers, true));
      },
    });
    for (const library of ['redux-saga/effects', 'typed-redux-saga']) {
      run.wrapLibrary(library, (exports) => Object.assign(exports, this.watchAll(exports)));
    }
    run.wrapLibrary('dva/saga', (saga) =>
      Object.assign(saga, { effects: this.watchAll(saga.effects as ModuleExports) }),
    );
  }

  /** The listener is called inside the program's call, so `run.locate()` gives its line. */
  listen(listener: (call: HelperCall) => void): void {
    this.listeners.push(listener);
  }

  private watchAll(helpers: ModuleExports, isFromDva = false): ModuleExports {
    const watched = { ...helpers };
    for (const name of HELPERS) {
      if (typeof helpers[name] === 'function')
        watched[name] = this.watch(name, helpers[name] as Helper, isFromDva);
    }
    return watched;
  }

  private watch(name: string, helper: Helper, isFromDva: boolean): Helper {
    return new Proxy(helper, {
      apply: (target, self, args: unknown[]) => {
        const call: HelperCall = { name, args, isFromDva };
        try {
          return (call.effect = Reflect.apply(target, self, args) as object);
        } finally {
          for (const listener of this.listeners) listener(call);
        }
      },
      get: (target, key) => {
        const member: unknown = Reflect.get(target, key);
        return key === 'resolve' && member
          ? this.watch(`${name}.resolve`, member as Helper, isFromDva)
          : member;
      },
    });
  }
}
