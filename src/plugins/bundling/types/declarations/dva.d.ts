/* eslint-disable @typescript-eslint/no-explicit-any -- dva ties neither states nor payloads to a model's type */
// dva's published declarations predate much of what it does. These keep their names and add the rest.
import type { EffectsCommandMap as PublishedHelpers } from 'dva';
import type { History } from 'history';
import type { ReactNode } from 'react';
import type { Action, AnyAction, Middleware, Reducer, Store, StoreEnhancer } from 'redux';

export * from 'dva';
export * as saga from 'dva/saga';
export * as routerRedux from 'connected-react-router';
export { default as dynamic } from 'dva/dynamic';
export { default as fetch } from 'dva/fetch';
export { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history';

/** Returns a promise when the action names an effect, and the action itself otherwise. */
export interface Dispatch<A extends Action = AnyAction> {
  <T extends A>(action: T): any;
}
export function useDispatch<D = Dispatch>(): D;

/** The second argument of an effect: the effects of redux-saga 0.16. */
export interface EffectsCommandMap extends PublishedHelpers {
  /** Dispatches an action and moves on. */
  put: {
    <A extends AnyAction>(action: A): any;
    /** Dispatches an action and waits for the effect that it starts. */
    resolve<A extends AnyAction>(action: A): any;
  };
}

export type Effect = (action: any, effects: EffectsCommandMap) => void;
export type EffectType = 'takeEvery' | 'takeLatest' | 'throttle' | 'poll' | 'watcher';
export type EffectWithType = [Effect, { type: EffectType; ms?: number; delay?: number }];
export interface EffectsMapObject {
  [name: string]: Effect | EffectWithType;
}

type Reducers = Record<string, (state: any, action: any) => any>;
export type ReducerEnhancer = (reducer: Reducer) => (state: any, action: any) => any;
export type ReducersMapObjectWithEnhancer = [Reducers, ReducerEnhancer];

export interface SubscriptionAPI {
  history: History;
  dispatch: Dispatch;
}
export type Subscription = (api: SubscriptionAPI, onError: (error: unknown) => void) => void;
export interface SubscriptionsMapObject {
  [name: string]: Subscription;
}

export interface Model {
  /** The model's key in the state, and the prefix of its action types. */
  namespace: string;
  /** The state that the model starts with. */
  state?: any;
  /** Pure functions from a state and an action to the next state. */
  reducers?: Reducers | ReducersMapObjectWithEnhancer;
  /** Generators that do asynchronous work. */
  effects?: EffectsMapObject;
  /** Functions that run at start and listen to the outside world. */
  subscriptions?: SubscriptionsMapObject;
}

/** A model written without an annotation, whose pairs TypeScript has widened to arrays. */
interface InferredModel extends Omit<Model, 'reducers' | 'effects'> {
  reducers?: Reducers | (Reducers | ReducerEnhancer)[];
  effects?: Record<string, Effect | (Effect | { type: string; ms?: number; delay?: number })[]>;
}

export interface Hooks {
  /** Hears the errors that effects throw and that subscriptions report. */
  onError?(
    error: Error & { preventDefault(): void },
    dispatch: Dispatch,
    source: { key: string; effectArgs: any[] },
  ): void;
  /** Redux middleware. */
  onAction?: Middleware | Middleware[];
  onStateChange?(state: any): void;
  /** Wraps the root reducer. */
  onReducer?: ReducerEnhancer;
  /** Wraps each effect. */
  onEffect?(effect: (...args: any[]) => any, helpers: EffectsCommandMap, model: Model, type: string): unknown;
  onHmr?(render: (router: Router) => void): void;
  extraReducers?: Reducers;
  extraEnhancers?: StoreEnhancer<any>[];
}

export type DvaOption = Hooks & {
  history?: History;
  initialState?: object;
  namespacePrefixWarning?: boolean;
};

export interface RouterAPI {
  history: History;
  app: DvaInstance;
}
export type Router = (api: RouterAPI) => ReactNode;

export interface DvaInstance {
  /** Adds a plugin: an object of hooks. */
  use(hooks: Hooks): void;
  /** Registers a model. */
  model(model: InferredModel): void;
  /** Removes a model, once the app has started. */
  unmodel(namespace: string): void;
  /** Swaps a model and keeps its state, once the app has started. */
  replaceModel(model: InferredModel): void;
  /** Sets the function that returns what the app draws. */
  router(router: Router): void;
  /** Starts the app in an element. Without one, returns the app as a component. */
  start(container?: HTMLElement | string | null): any;
  /** The Redux store, once the app has started. */
  _store: Omit<Store, 'dispatch'> & { dispatch: Dispatch };
  _history: History;
  _models: Model[];
}

/** Makes a dva app. */
export default function dva(options?: DvaOption): DvaInstance;
