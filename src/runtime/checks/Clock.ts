import type { Run } from '../run';

/** The check's own timers, and a count of the program's, which tells whether anything can still happen. */
export class Clock {
  private readonly setTimeout = window.setTimeout.bind(window);
  private readonly clearTimeout = window.clearTimeout.bind(window);
  private readonly timeouts = new Set<number>();
  private readonly intervals = new Set<number>();
  private lastFrameRequest = -Infinity;

  constructor(run: Run) {
    const setInterval = window.setInterval.bind(window);
    const requestFrame = window.requestAnimationFrame.bind(window);
    const clear = (id: number): void => {
      this.timeouts.delete(id);
      this.intervals.delete(id);
      this.clearTimeout(id);
    };

    run.setGlobal('setTimeout', (handler: unknown, delay?: number, ...args: unknown[]): number => {
      const id = this.setTimeout(() => {
        this.timeouts.delete(id);
        if (typeof handler === 'function') handler(...args);
      }, delay);
      this.timeouts.add(id);
      return id;
    });
    run.setGlobal('setInterval', (...args: Parameters<Window['setInterval']>): number => {
      const id = setInterval(...args);
      this.intervals.add(id);
      return id;
    });
    run.setGlobal('clearTimeout', clear);
    run.setGlobal('clearInterval', clear);
    run.setGlobal('requestAnimationFrame', (callback: FrameRequestCallback): number => {
      this.lastFrameRequest = performance.now();
      return requestFrame(callback);
    });
  }

  get hasTimeouts(): boolean {
    return this.timeouts.size > 0;
  }

  get isTicking(): boolean {
    return this.intervals.size > 0 || performance.now() - this.lastFrameRequest < 100;
  }

  /** Returns a function that cancels the task. */
  after(milliseconds: number, task: () => void): () => void {
    const id = this.setTimeout(task, milliseconds);
    return () => this.clearTimeout(id);
  }

  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => this.after(milliseconds, resolve));
  }

  /** Lets React draw and run its effects. It queues that work as messages, so waiting in the same queue is sure. */
  async letReactDraw(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    for (let turn = 0; turn < 4; turn++) {
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(undefined);
      });
    }
    port1.close();
    await this.sleep(0);
  }
}
