import type { Tracer } from '../Tracer';
import type { Outcome, TracedRun, Yield } from '../types';

export type RunFacts = Pick<TracedRun, 'name' | 'edition' | 'args'> &
  Partial<Pick<TracedRun, 'model' | 'fn' | 'watcher' | 'startedBy'>>;

/** An effect that restarts itself for hours must not keep every earlier run alive. */
const LONGEST_CHAIN = 1000;

/** Starts and ends runs, and passes on what the monitor cannot see for itself. */
export class Runs {
  /** The functions in which dva starts its watchers. */
  readonly plumbing = new WeakSet<object>();
  /** A dva effect has just been called, and dva is about to yield what it returned. */
  private called: { run: TracedRun; body: unknown } | undefined;
  private lastYield: Yield | undefined;

  constructor(private readonly tracer: Tracer) {}

  start({ name, edition, args, model, fn, watcher, startedBy: caller }: RunFacts): TracedRun {
    const trigger = args.map((arg) => this.tracer.recordOf(arg)).findLast(Boolean);
    const put = trigger?.cause.kind === 'effect' ? trigger.cause.step : undefined;
    const step = caller ?? put;
    const depth = step ? step.run.depth + 1 : 0;
    const isCut = depth > 0 && depth % LONGEST_CHAIN === 0;
    const run: TracedRun = {
      id: this.tracer.nextId(),
      ...{ name, edition, args, model, fn, watcher, depth },
      trigger: isCut ? undefined : trigger,
      startedBy: isCut ? undefined : step,
      outcome: 'running',
    };
    this.tracer.tell('runStarted', run);
    return run;
  }

  end(run: TracedRun, outcome: Outcome, result: unknown): void {
    if (run.outcome !== 'running') return;
    run.outcome = outcome;
    this.tracer.tell('runEnded', run, result);
  }

  expectBody(run: TracedRun, body: unknown): void {
    this.called = { run, body };
  }

  /** The run whose body `effect` is, if any. */
  claimBody(effect: unknown): TracedRun | undefined {
    const { called } = this;
    this.called = undefined;
    return called && Object.is(called.body, effect) ? called.run : undefined;
  }

  noteYield(event: Yield): void {
    // `yield* helper()` is followed at once by the helper's own first yield, which then takes its place.
    this.lastYield = event;
    this.tracer.tell('yielded', event);
  }

  /** The `yield` that gave `effect` to the middleware, if the program wrote one. */
  claimYield(effect: unknown): Yield | undefined {
    const event = this.lastYield;
    this.lastYield = undefined;
    return event && (event.delegates || Object.is(event.value, effect)) ? event : undefined;
  }
}
