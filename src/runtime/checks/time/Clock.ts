import { createClock } from '@sinonjs/fake-timers';
import type { Run } from '../../run';
import { stepAnimations } from './animations';
import { replaceDate } from './date';
import { RealWork } from './RealWork';
import { replaceTimers, type ProgramTimers } from './timers';

/** More than the run takes to get from the entry to the check, so that the check sees the program's first moment. */
const QUIET_TASKS_AT_START = 8;
/** A program that renders without end never comes to rest. Its time has to pass all the same. */
const MOST_TASKS = 200;
const MOST_TASKS_WHEN_RESTLESS = 4;

/**
 * Virtual time for a check and its program. It stands still while anything real is under way, and then jumps to the
 * next timer. So a wait costs nothing, and neither a slow machine nor a hidden tab can change the order of events.
 */
export class Clock {
  readonly timers: ProgramTimers;
  private readonly queue = createClock(Date.now());
  private readonly realWork: RealWork;
  private isRestless = false;
  private hasStarted = false;
  private isStopped = false;
  private hasAnimations = false;

  constructor(private readonly run: Run) {
    this.realWork = new RealWork(run);
    replaceDate(run, this.queue);
    this.timers = replaceTimers(run, this.queue);
    void this.keepTime();
  }

  get now(): number {
    return this.queue.now;
  }

  /** Grows whenever the program has had a chance to do something. */
  get activity(): number {
    return this.timers.fired + this.realWork.started;
  }

  get isTicking(): boolean {
    return this.timers.repeating.size > 0 || this.hasAnimations || this.isRestless;
  }

  /** A timer of the check's own. Returns a function that cancels it. */
  after(milliseconds: number, task: () => void): () => void {
    const id = this.queue.setTimeout(task, milliseconds);
    return () => this.queue.clearTimeout(id);
  }

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.after(Math.max(1, milliseconds), resolve));
  }

  /** Time moves only once React is at rest, so the shortest sleep lets it render and run its effects. */
  letReactDraw(): Promise<void> {
    return this.sleep(0);
  }

  /** Says that the entry has run, and the check takes over. */
  start(): void {
    this.hasStarted = true;
    this.realWork.started++;
  }

  stop(): void {
    this.isStopped = true;
  }

  private async keepTime(): Promise<void> {
    for (;;) {
      await this.comeToRest();
      if (this.isStopped || this.run.ended) return;
      const before = this.now;
      this.queue.next();
      this.hasAnimations = stepAnimations(this.now - before);
    }
  }

  private async comeToRest(): Promise<void> {
    const { realWork, run } = this;
    const most = this.isRestless ? MOST_TASKS_WHEN_RESTLESS : MOST_TASKS;
    const isAtRest = (quiet: number): boolean => quiet >= (this.hasStarted ? 1 : QUIET_TASKS_AT_START);
    let quiet = 0;
    for (let busy = 0; !isAtRest(quiet) && busy < most && !run.ended;) {
      const { started } = realWork;
      await run.nextTask();
      await run.whenRejectionsReported();
      const wasBusy = (await realWork.finished()) || realWork.started > started;
      quiet = wasBusy ? 0 : quiet + 1;
      if (wasBusy) busy++;
    }
    this.isRestless = !isAtRest(quiet);
  }
}
