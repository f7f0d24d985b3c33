import type { Tracer } from '../Tracer';
import type { Action, Dispatch, ReduxStore, TracedStore } from '../types';
import type { Dispatches } from './Dispatches';

type Reducer = (state: unknown, action: Action) => unknown;
type FullStore = ReduxStore & { replaceReducer(reducer: unknown): unknown };
type CreateStore = (...args: unknown[]) => FullStore;
type Enhancer = (createStore: CreateStore) => CreateStore;
type ApplyMiddleware = (...middlewares: unknown[]) => Enhancer;

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Puts the tracer inside and outside all of a store's own enhancers, which work as they did. */
export function traceRedux(tracer: Tracer, dispatches: Dispatches): void {
  let underConstruction: TracedStore | undefined;

  const traceReducer = (traced: TracedStore, reducer: unknown): unknown => {
    if (!isFunction(reducer)) return reducer;
    return (state: unknown, action: Action) => {
      const record = dispatches.arrive(traced, action);
      tracer.tell('beforeReducers', record, state);
      try {
        traced.state = (reducer as Reducer)(state, action);
      } catch (error) {
        tracer.tell('reducersThrew', record, error);
        throw error;
      }
      tracer.tell('afterReducers', record, state, traced.state);
      return traced.state;
    };
  };

  const innermost =
    (traced: TracedStore): Enhancer =>
    (createStore) =>
    (reducer, ...rest) => {
      const store = createStore(traceReducer(traced, reducer), ...rest);
      return { ...store, replaceReducer: (next) => store.replaceReducer(traceReducer(traced, next)) };
    };

  const traceCreateStore = (original: CreateStore): CreateStore =>
    function createStore(reducer, ...rest) {
      const [state, enhancer] = isFunction(rest[0]) && rest[1] === undefined ? [undefined, rest[0]] : rest;
      const isMisused = enhancer !== undefined && (!isFunction(enhancer) || isFunction(state));
      // Redux has its own words for each of these mistakes.
      if (isMisused || isFunction(rest[2])) return original(reducer, ...rest);

      const app = tracer.startingApp?._store ? undefined : tracer.startingApp;
      const traced: TracedStore = { id: tracer.nextId(), store: undefined, app, state };
      const enhance = (enhancer ?? ((inner) => inner)) as Enhancer;
      const outer = underConstruction;
      underConstruction = traced;
      try {
        const made = original(reducer, state, (base: CreateStore) => enhance(innermost(traced)(base)));
        const dispatch: Dispatch = (action, ...more) =>
          dispatches.follow(traced, action, 'store', () => made.dispatch(action, ...more));
        const store = { ...made, dispatch };
        traced.store = store;
        tracer.stores.push(traced);
        tracer.tell('storeCreated', traced);
        return store;
      } finally {
        underConstruction = outer;
      }
    };

  // Sagas and thunks dispatch through the middleware's own door, not through the store's.
  const doorkeeper = () => {
    const traced = underConstruction;
    return (next: Dispatch): Dispatch =>
      traced
        ? (action, ...more) => dispatches.follow(traced, action, 'middleware', () => next(action, ...more))
        : next;
  };

  tracer.run.wrapLibrary('redux', (redux) => {
    const apply = redux.applyMiddleware as ApplyMiddleware;
    return Object.assign(redux, {
      createStore: traceCreateStore(redux.createStore as CreateStore),
      legacy_createStore: traceCreateStore(redux.legacy_createStore as CreateStore),
      applyMiddleware: (...middlewares: unknown[]) => apply(doorkeeper, ...middlewares),
    });
  });
}
