import type { TracedAction, TracedStore } from '../../tracing/types';
import { defineDiagnosis } from '../diagnosis';
import { hasReducer } from '../evidence/models';
import { StatePrint } from '../evidence/StatePrint';

/** How many values may be printed before watching rests, so that a flood of actions is not slowed. */
const ALLOWANCE = 50_000;
const LEAST_COST = 50;
/** By then React has drawn what an action changed. */
const SETTLED_MS = 100;

export const mutatedState = defineDiagnosis({
  id: 'mutated-state',
  topic: 'reducers',

  watch({ run, tracing, source, report }) {
    const prints = new Map<TracedStore, StatePrint>();
    let spent = 0;
    let isSettling = false;

    function print(store: TracedStore): void {
      // dva-immer freezes the state, and hands reducers a draft that is theirs to change.
      if (spent > ALLOWANCE || store.app?._plugin._handleActions) return void prints.delete(store);
      // The router's slice holds the history's own location, to which listeners often add a `query`.
      const made = new StatePrint(store.state, store.app && run.stack.traits.routerSlice);
      spent += Math.max(made.cost, LEAST_COST);
      prints.set(store, made);
    }

    function checkAtRest(store: TracedStore): void {
      const path = prints.get(store)?.findChange();
      if (!path) return;
      report({ form: 'elsewhere', values: { path } });
      print(store);
    }

    function settleSoon(): void {
      if (isSettling || tracing.stores.length === 0) return;
      isSettling = true;
      setTimeout(() => {
        isSettling = false;
        spent = 0;
        for (const store of tracing.stores) (prints.has(store) ? checkAtRest : print)(store);
      }, SETTLED_MS);
    }

    function checkReducers({ store, type, location: dispatched }: TracedAction): void {
      const path = prints.get(store)?.findChange();
      if (path) {
        const declared = hasReducer(store.app, type) ? source.findMember('reducers', type) : undefined;
        report({ form: 'inReducer', values: { type, path }, location: declared ?? dispatched, cause: type });
      }
      print(store);
      settleSoon();
    }

    tracing.observe({
      storeCreated: settleSoon,
      beforeReducers: ({ store }) => checkAtRest(store),
      afterReducers: checkReducers,
      reducersThrew: checkReducers,
    });
    // A handler may change the state and dispatch nothing.
    run.beforeEntry(() => {
      for (const type of ['click', 'input', 'keydown']) window.addEventListener(type, settleSoon, true);
    });
  },
});
