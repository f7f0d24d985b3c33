import { withHeadedStacks } from '../../errors/stack';
import { isObject } from '../isObject';
import type { Dispatches } from '../stores/Dispatches';
import type { Dispatch, DvaModel } from '../types';

/** The model, with subscriptions whose `dispatch` says which of them it was given to. */
export function traceSubscriptions(model: DvaModel, dispatches: Dispatches): DvaModel {
  const subscriptions = isObject(model) ? model.subscriptions : undefined;
  // dva refuses anything but a plain object, in its own words.
  if (!isObject(subscriptions) || Object.getPrototypeOf(subscriptions) !== Object.prototype) return model;

  const traced = Object.entries(subscriptions).map(([key, subscription]) => {
    if (typeof subscription !== 'function') return [key, subscription];
    const cause = { kind: 'subscription', name: `${model.namespace}/${key}` } as const;
    const subscribe = (api: { dispatch: Dispatch }, onError: (...args: unknown[]) => void): unknown => {
      const dispatch: Dispatch = (action) => dispatches.claim(cause, () => api.dispatch(action));
      const done = (...args: unknown[]): void => withHeadedStacks(args[0], () => onError(...args));
      return subscription({ ...api, dispatch }, done);
    };
    return [key, Object.defineProperty(subscribe, 'name', { value: subscription.name })];
  });
  return { ...model, subscriptions: Object.fromEntries(traced) };
}
