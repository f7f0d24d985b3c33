import { isStackOverflow } from '../errors/engineErrors';
import type { Run } from '../run';
import { isObject } from './isObject';
import type { DvaApp, TracedAction, TracedStore, TraceObserver, Tracing } from './types';

type Arguments<Name extends keyof TraceObserver> = Parameters<NonNullable<TraceObserver[Name]>>;

/** What the wrappers of the libraries have seen in one run, and who wants to hear of it. */
export class Tracer implements Tracing {
  readonly stores: TracedStore[] = [];
  readonly apps: DvaApp[] = [];
  /** The app whose `start` is under way, which owns any store made meanwhile. */
  startingApp: DvaApp | undefined;

  private readonly observers: TraceObserver[] = [];
  private readonly records = new WeakMap<object, TracedAction>();
  private lastId = 0;

  constructor(readonly run: Pick<Run, 'stack' | 'locate' | 'blame' | 'reportError' | 'wrapLibrary'>) {}

  observe(observer: TraceObserver): void {
    this.observers.push(observer);
  }

  /** Everything traced shares one series, so ids also give the order of events. */
  nextId(): number {
    return ++this.lastId;
  }

  remember(action: unknown, record: TracedAction): void {
    if (isObject(action)) this.records.set(action, record);
  }

  recordOf(action: unknown): TracedAction | undefined {
    return isObject(action) ? this.records.get(action) : undefined;
  }

  /** A faulty observer is reported, and never throws into the program. */
  tell<Name extends keyof TraceObserver>(name: Name, ...args: Arguments<Name>): void {
    for (const observer of this.observers) {
      try {
        (observer[name] as ((...args: Arguments<Name>) => void) | undefined)?.(...args);
      } catch (error) {
        // A program that recurses without end overflows the stack here too, and reports that itself.
        if (!isStackOverflow(error)) this.run.reportError(error);
      }
    }
  }
}
