import type { SagaEdition } from '../../../protocol/stacks/stack';
import type { TracedRun, TracedStep, TracedWatcher } from '../types';
import type { Tracer } from '../Tracer';
import { nameOf } from './functionNames';
import { typesOfPattern } from './readInstruction';
import type { RunFacts } from './Runs';

/** What the effects under one of the monitor's effects are. */
export type Scope =
  /** dva's watchers, and what it and its plugins wrap around the effect for the action type `name`. */
  | { kind: 'plumbing'; name?: string }
  /** The inside of `takeEvery` or its like, where only the workers matter. */
  | { kind: 'helper'; watcher: TracedWatcher }
  /** A call that becomes a run if it turns out to be a generator. */
  | { kind: 'call'; facts: Omit<RunFacts, 'name'> & { name?: string } }
  | { kind: 'run'; run: TracedRun }
  /** The branches of `all` or `race`, or the tries of `retry`. */
  | { kind: 'branches'; step: TracedStep };

export const argumentsOf = (payload: Record<string, unknown>): unknown[] =>
  Array.isArray(payload.args) ? payload.args : [];

export function callFacts(payload: Record<string, unknown>, edition: SagaEdition): RunFacts {
  return { name: nameOf(payload.fn), edition, fn: payload.fn, args: argumentsOf(payload) };
}

/** For a step such as `takeLatest(pattern, worker)` or `throttle(ms, pattern, worker)`. */
export function startHelper(tracer: Tracer, step: TracedStep): Scope {
  const args = argumentsOf(step.payload);
  const ms = typeof args[0] === 'number' ? args[0] : undefined;
  const [pattern, worker] = ms === undefined ? args : args.slice(1);
  const watcher: TracedWatcher = {
    id: tracer.nextId(),
    name: nameOf(worker),
    mode: nameOf(step.payload.fn),
    ms,
    types: typesOfPattern(pattern),
    store: undefined,
    owner: step.run,
  };
  tracer.tell('watcherStarted', watcher);
  return { kind: 'helper', watcher };
}
