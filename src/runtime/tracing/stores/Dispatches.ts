import type { SourceLocation } from '../../../protocol/location';
import { isObject } from '../isObject';
import { Pace } from '../Pace';
import type { Tracer } from '../Tracer';
import type { Action, Cause, TracedAction, TracedStore } from '../types';
import { isBookkeeping, typeAsText } from './bookkeeping';
import { isHandlingInput, isReactWorking } from './reactContext';

export interface Origin {
  cause: Cause;
  location?: SourceLocation;
}

/** An action on its way through the middleware. */
interface Passage extends Origin {
  store: TracedStore;
  action: unknown;
  /** The copies of the action that middleware passed on. */
  copies: unknown[];
  recorded: boolean;
}

const isAction = (value: unknown): value is Action => isObject(value) && value.type !== undefined;

/** Follows each action from `dispatch` to the reducers, to know who sent it. */
export class Dispatches {
  readonly pace = new Pace();
  /** In a flood, an action is taken to come from where the last of its type did. */
  private readonly origins = new Map<string, Origin>();
  private readonly passages: Passage[] = [];
  private readonly puts = new WeakMap<object, Origin>();
  private claimed: Cause | undefined;

  constructor(private readonly tracer: Tracer) {}

  /** Who has claimed the next dispatch, if anyone. */
  get claimant(): Cause | undefined {
    return this.claimed;
  }

  /** Makes `cause` the cause of the first dispatch inside `task`. */
  claim<Result>(cause: Cause, task: () => Result): Result {
    this.claimed = cause;
    try {
      return task();
    } finally {
      this.claimed = undefined;
    }
  }

  /** A saga's put waits in a queue, so it is recognised by its action when its turn comes. */
  expectPut(action: unknown, origin: Origin): void {
    if (isObject(action)) this.puts.set(action, origin);
  }

  noteCopy(action: unknown): void {
    this.passages.at(-1)?.copies.push(action);
  }

  follow(store: TracedStore, action: unknown, door: 'store' | 'middleware', next: () => unknown): unknown {
    const outer = this.passages.at(-1);
    if (outer?.store === store && outer.action === action && !outer.recorded) return next();
    // The router's command never reaches a reducer, and must be listed before the change that it causes.
    if (
      outer &&
      isAction(outer.action) &&
      outer.action.type === this.tracer.run.stack.traits.routerActions.command
    )
      this.intercepted(outer);

    const passage: Passage = { store, action, copies: [], recorded: false, ...this.originOf(action, door) };
    this.passages.push(passage);
    try {
      const result = next();
      this.intercepted(passage);
      return result;
    } finally {
      this.passages.pop();
    }
  }

  /** Called as an action reaches the reducers. */
  arrive(store: TracedStore, action: Action): TracedAction {
    const passage = this.passages.at(-1);
    if (typeAsText(action.type).startsWith('@@redux/')) {
      return this.record(store, action, { cause: { kind: 'library' } });
    }
    if (passage?.store !== store) return this.record(store, action, this.originOf(action, 'middleware'));

    passage.recorded = true;
    const record = this.record(store, action, passage);
    for (const copy of passage.copies) this.tracer.remember(copy, record);
    return record;
  }

  private intercepted(passage: Passage): void {
    if (passage.recorded || !isAction(passage.action)) return;
    passage.recorded = true;
    this.tracer.tell('actionIntercepted', this.record(passage.store, passage.action, passage));
  }

  private record(store: TracedStore, action: Action, { cause, location }: Origin): TracedAction {
    const type = typeAsText(action.type);
    const id = this.tracer.nextId();
    this.pace.tick();
    const record = { id, store, action, type, cause, location, bookkeeping: isBookkeeping(type) };
    this.tracer.remember(action, record);
    return record;
  }

  private originOf(action: unknown, door: 'store' | 'middleware'): Origin {
    const put = isObject(action) && this.puts.get(action);
    if (put) {
      this.puts.delete(action);
      return put;
    }
    const claimed = this.claimed;
    this.claimed = undefined;
    const type = isAction(action) ? typeAsText(action.type) : '';
    if (type === this.tracer.run.stack.traits.routerActions.report) return { cause: { kind: 'router' } };

    if (!this.pace.isFlood) this.origins.clear();
    const key = `${door} ${claimed?.kind} ${type}`;
    const origin = this.origins.get(key) ?? this.readStack(type, door, claimed);
    this.origins.set(key, origin);
    return claimed ? { ...origin, cause: claimed } : origin;
  }

  private readStack(type: string, door: 'store' | 'middleware', claimed: Cause | undefined): Origin {
    const location = this.tracer.run.locate();
    if (claimed) return { cause: claimed, location };
    if (isBookkeeping(type)) return { cause: { kind: 'library' }, location };
    if (door === 'middleware') return { cause: { kind: 'middleware' }, location };
    return { cause: { kind: isHandlingInput() || isReactWorking() ? 'component' : 'script' }, location };
  }
}
