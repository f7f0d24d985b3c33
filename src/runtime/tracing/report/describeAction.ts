import type { SentAction, CauseEntry, StoreEntry } from '../../../protocol/trace';
import { now } from '../../realm/natives';
import { snapshot } from '../../values/snapshot';
import type { Cause, DvaModel, TracedAction, TracedStore } from '../types';
import { without } from './brief';

type Result = Pick<SentAction, 'fate' | 'error' | 'changes' | 'hasMoreChanges'>;

const reducersOf = ({ reducers = {} }: DvaModel): Record<string, unknown> =>
  Array.isArray(reducers) ? reducers[0] : reducers;

export const hasReducer = ({ store, type }: TracedAction): boolean =>
  store.app?._models.some((model) => Object.hasOwn(reducersOf(model) ?? {}, type)) ?? false;

export function describeStore({ id, app }: TracedStore): StoreEntry {
  const models = app?._models.filter(({ namespace }) => namespace !== '@@dva') ?? [];
  const types = models.flatMap((model) => Object.keys({ ...model.effects, ...reducersOf(model) }));
  return { id, isDva: app !== undefined, types };
}

const describeCause = (cause: Cause): CauseEntry =>
  cause.kind === 'effect' ? { kind: 'effect', name: cause.name, run: cause.step?.run.id } : cause;

export function describeAction(record: TracedAction, result: Result, maxValues: number): SentAction {
  const { id, store, type, action, cause, location, bookkeeping } = record;
  const rest = without(action, 'type');
  return {
    id,
    store: store.id,
    at: now(),
    type,
    rest: Object.keys(rest).length > 0 ? snapshot(rest, { maxValues }) : undefined,
    cause: describeCause(cause),
    location,
    bookkeeping,
    ...result,
  };
}
