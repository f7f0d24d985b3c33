import type { AnyAction, Reducer, Store, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux';
import type { SentOf, SentEvent } from '../../protocol/messages';
import type { Run } from '../run';

export interface RecordedStore {
  store: Store;
  actions: AnyAction[];
}

/** What a run has done so far, for a check to look back on. */
export interface Recording {
  events<Type extends SentEvent['type']>(...types: Type[]): SentOf<Type>[];
  /** In the order in which they were made. */
  stores: RecordedStore[];
}

type CreateStore = (reducer: Reducer, ...rest: unknown[]) => Store;

/** Sits under all middleware, so it hears what effects put as well as what components dispatch. */
const recordActions =
  (create: StoreEnhancerStoreCreator, actions: AnyAction[]): CreateStore =>
  (...args) => {
    const store = (create as CreateStore)(...args);
    const dispatch: Store['dispatch'] = (action) => {
      if (action?.type !== undefined) actions.push(action);
      return store.dispatch(action);
    };
    return { ...store, dispatch };
  };

const recordStores =
  (createStore: CreateStore, stores: RecordedStore[]): CreateStore =>
  (reducer, ...rest) => {
    const [state, enhancer] = typeof rest[0] === 'function' ? [undefined, rest[0]] : rest;
    const isMisused = rest.filter(Boolean).length > [state, enhancer].filter(Boolean).length;
    // redux has its own words for wrong arguments.
    if (isMisused || (enhancer !== undefined && typeof enhancer !== 'function'))
      return createStore(reducer, ...rest);

    const actions: AnyAction[] = [];
    const store = createStore(reducer, state, (create: StoreEnhancerStoreCreator) => {
      const recorded = recordActions(create, actions) as StoreEnhancerStoreCreator;
      return enhancer ? (enhancer as StoreEnhancer)(recorded) : recorded;
    });
    stores.push({ store, actions });
    return store;
  };

export function startRecording(run: Run): Recording {
  const byType = new Map<string, { order: number; event: SentEvent }[]>();
  let count = 0;
  run.observe((event) => {
    if (!byType.has(event.type)) byType.set(event.type, []);
    byType.get(event.type)?.push({ order: count++, event });
  });

  const stores: RecordedStore[] = [];
  run.wrapLibrary('redux', (redux) => ({
    ...redux,
    createStore: recordStores(redux.createStore as CreateStore, stores),
    legacy_createStore: recordStores(redux.legacy_createStore as CreateStore, stores),
  }));

  return {
    stores,
    events: <Type extends SentEvent['type']>(...types: Type[]) =>
      types
        .flatMap((type) => byType.get(type) ?? [])
        .sort((a, b) => a.order - b.order)
        .map(({ event }) => event as SentOf<Type>),
  };
}
