import { withHeadedStacks } from '../../errors/stack';
import { isObject } from '../isObject';
import type { Runs } from '../sagas/Runs';
import type { Dispatches } from '../stores/Dispatches';
import type { Tracer } from '../Tracer';
import type { DvaApp, DvaModel, TracedWatcher } from '../types';

type Effects = Record<string, unknown>;
type OnError = (error: unknown, extension: { key: string }) => void;
type GetSaga = (effects: Effects, model: DvaModel, onError: OnError, ...rest: unknown[]) => object;

function describeWatcher(key: string, options: unknown): Pick<TracedWatcher, 'mode' | 'ms' | 'types'> {
  const { type, ms, delay } = isObject(options) ? options : ({} as Effects);
  const mode = typeof type === 'string' ? type : 'takeEvery';
  const pause = mode === 'poll' ? delay : mode === 'throttle' ? ms : undefined;
  const types = mode === 'poll' ? [`${key}-start`, `${key}-stop`, key] : [key];
  return { mode, ms: typeof pause === 'number' ? pause : undefined, types };
}

/**
 * dva makes a model's sagas with `app._getSaga`, which it sets while starting. Wrapping the effects on their
 * way in there leaves the model itself, which plugins and the program can see, as it was written.
 */
export function traceEffects(app: DvaApp, tracer: Tracer, runs: Runs, dispatches: Dispatches): void {
  const traceEffect = (key: string, declared: unknown, model: DvaModel): unknown => {
    const [fn, ...options] = Array.isArray(declared) ? declared : [declared];
    if (typeof fn !== 'function') return declared;
    const watcher: TracedWatcher = {
      id: tracer.nextId(),
      name: key,
      ...describeWatcher(key, options[0]),
      get store() {
        return tracer.stores.find((traced) => traced.app === app);
      },
      owner: undefined,
    };
    tracer.tell('watcherStarted', watcher);

    const effect = (...args: unknown[]): unknown => {
      const run = runs.start({
        name: key,
        edition: tracer.run.stack.traits.dvaSaga,
        args,
        model,
        fn,
        watcher,
      });
      try {
        const body: unknown = fn(...args);
        runs.expectBody(run, body);
        return body;
      } catch (error) {
        runs.end(run, 'failed', error);
        throw error;
      }
    };
    return Array.isArray(declared) ? [effect, ...options] : effect;
  };

  const traceGetSaga =
    (getSaga: GetSaga): GetSaga =>
    (effects, model, onError, ...rest) => {
      const traced = Object.entries(effects).map(([key, effect]) => [key, traceEffect(key, effect, model)]);
      const report: OnError = (error, extension) => {
        tracer.tell('effectFailed', app, model, extension.key, error);
        try {
          dispatches.claim({ kind: 'hook', name: 'onError' }, () =>
            withHeadedStacks(error, () => onError(error, extension)),
          );
        } catch (thrown) {
          tracer.tell('errorHookThrew', thrown);
          throw thrown;
        }
      };
      const saga = getSaga(Object.fromEntries(traced), model, report, ...rest);
      runs.plumbing.add(saga);
      return saga;
    };

  Object.defineProperty(app, '_getSaga', {
    configurable: true,
    set(getSaga: GetSaga) {
      const value = traceGetSaga(getSaga);
      Object.defineProperty(app, '_getSaga', { value, writable: true, enumerable: true });
    },
  });
}
