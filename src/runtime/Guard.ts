import type { SourceLocation } from '../protocol/location';

/** Thrown into code whose run has ended. It is never reported. */
export class RunEnded extends Error {
  override name = 'RunEnded';
}

export const BUDGET_MS = 1_000;
/** Reading the clock costs more than most loop bodies, so quick code reads it only this often. */
const MAX_STRIDE = 64;

export interface GuardOptions {
  now(): number;
  /** Calls back in a later macrotask. */
  defer(callback: () => void): void;
  onRunaway(location: SourceLocation): void;
}

/**
 * Stops code that keeps the thread for longer than the budget. It counts time since the last macrotask,
 * not turns: a saga's `while (true)` is fine, and `for (;;) await 0` is not.
 */
export class Guard {
  private stopped = false;
  private busySince: number | undefined;
  private lastReading = 0;
  private stride = 1;
  private countdown = 0;
  private loopFile = '';
  private loopLine = 0;
  private callsSinceLoop = Infinity;

  constructor(private readonly options: GuardOptions) {}

  /** The function that one file's loops and functions call. */
  forFile(file: string): (line: number, isLoop?: boolean) => void {
    return (line, isLoop) => {
      if (isLoop) {
        this.loopFile = file;
        this.loopLine = line;
        this.callsSinceLoop = 0;
      } else {
        this.callsSinceLoop += 1;
      }
      if (--this.countdown <= 0) this.readClock(file, line);
    };
  }

  /** From now on every guarded line throws, so no `catch` can keep the code going. */
  stop(): void {
    this.stopped = true;
    this.countdown = 0;
  }

  throwIfStopped(): void {
    if (this.stopped) throw new RunEnded('This run has ended.');
  }

  /** Says that the thread has been given back. */
  readonly rest = (): void => {
    this.busySince = undefined;
    this.callsSinceLoop = Infinity;
    this.countdown = 0;
  };

  /** Runs work that is not the program's fault, such as starting a library, off the clock. */
  excuse<Result>(work: () => Result): Result {
    const { busySince } = this;
    const start = this.options.now();
    try {
      return work();
    } finally {
      if (busySince !== undefined) this.busySince = busySince + this.options.now() - start;
    }
  }

  private readClock(file: string, line: number): void {
    this.throwIfStopped();
    const now = this.options.now();
    if (this.busySince === undefined) {
      this.busySince = now;
      this.stride = 1;
      this.options.defer(this.rest);
    } else if (now - this.busySince > BUDGET_MS) {
      this.stop();
      // A loop that has just turned is a likelier cause than the function that it calls.
      const blamesLoop = this.callsSinceLoop < MAX_STRIDE;
      this.options.onRunaway(blamesLoop ? { file: this.loopFile, line: this.loopLine } : { file, line });
      this.throwIfStopped();
    } else {
      this.stride = now - this.lastReading < 2 ? Math.min(this.stride * 2, MAX_STRIDE) : 1;
    }
    this.lastReading = now;
    this.countdown = this.stride;
  }
}
