const WINDOW_MS = 250;
const CALM_COUNT = 200;

/**
 * Notices a flood of actions, in which tracing drops its costlier questions. Otherwise a loop that the
 * program could finish in time might be stopped by the guard because it was being watched.
 */
export class Pace {
  private windowStart = 0;
  private count = 0;

  get isFlood(): boolean {
    return this.count > CALM_COUNT;
  }

  tick(): void {
    const now = performance.now();
    if (now - this.windowStart > WINDOW_MS) {
      // A flood that goes straight on into the next window is still a flood.
      const goesOn = this.count > 2 * CALM_COUNT && now - this.windowStart < 2 * WINDOW_MS;
      this.windowStart = now;
      this.count = goesOn ? CALM_COUNT : 0;
    }
    this.count++;
  }
}
