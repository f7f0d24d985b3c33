import { forecastAssets } from '../../analysis/skim/forecastAssets';
import type { Command, Problem, RunEvent, RunFeed, RunOptions } from '../../protocol/messages';
import type { Program } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import type { FrameAssets } from './FrameAssets';
import { FrameConnection, type FrameListener, type FrameOptions } from './FrameConnection';
import { RESTART_MS, unwatch, watch, type Watched } from './watchdog';

/** Runs programs in a frame inside `host`, keeps that frame warm, and replaces it when it is lost. */
export class Runner implements RunFeed, Watched {
  connection: FrameConnection | undefined;
  lastActive = 0;
  private readonly listeners = new Set<(events: RunEvent[]) => void>();
  private runId = 0;
  private hasStarted = false;
  private latest: { program: Program; options: RunOptions } | undefined;
  private restartTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly assets: FrameAssets,
    private readonly options: FrameOptions,
  ) {}

  run(program: Program, options: RunOptions = {}): void {
    clearTimeout(this.restartTimer);
    this.latest = { program, options };
    this.hasStarted = false;
    // While the frame is silent, a newer run must not make it look like the cause.
    if (!this.connection?.unanswered) this.lastActive = performance.now();
    this.connection ??= new FrameConnection(this.host, this.options, this.assets, this.frameListener);
    this.assets.prefetch(forecastAssets(program));
    this.connection.post({ type: 'run', runId: ++this.runId, program, options });
    watch(this);
  }

  send(command: Command): void {
    this.lastActive = performance.now();
    this.connection?.post({ type: 'command', runId: this.runId, command });
  }

  subscribe(listener: (events: RunEvent[]) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Removes the frame. The next run makes a new one. */
  suspend(): void {
    clearTimeout(this.restartTimer);
    unwatch(this);
    this.connection?.close();
    this.connection = undefined;
  }

  dispose(): void {
    this.suspend();
    this.listeners.clear();
  }

  restart(afterMs: number): void {
    this.suspend();
    this.restartTimer = setTimeout(
      () => this.latest && this.run(this.latest.program, this.latest.options),
      afterMs,
    );
  }

  stopFrozen(): void {
    // A run that was sent into the frozen frame is not what froze it: the reader may have mended the code.
    if (this.connection?.acceptedRun !== this.runId) return this.restart(RESTART_MS);
    this.fail('stopped', fact('frame.frozen'));
  }

  private readonly frameListener: FrameListener = {
    onEvents: (runId, events) => {
      if (runId !== this.runId) return;
      this.hasStarted = true;
      this.publish(events);
    },
    onLost: (cause) => {
      if (cause === 'spoiled') this.restart(0);
      else if (cause === 'navigated') this.fail('stopped', fact('frame.navigated'));
      else this.fail('load', cause.fact);
    },
  };

  private fail(kind: Problem['kind'], cause: Fact): void {
    this.suspend();
    const problem: Problem = { type: 'problem', kind, message: this.options.say(cause) };
    this.publish(this.hasStarted ? [problem] : [{ type: 'started' }, problem]);
  }

  private publish(events: RunEvent[]): void {
    for (const listener of [...this.listeners]) listener(events);
  }
}
