import type { RunEvent, RunFeed, RunOptions } from '../../../protocol/messages';
import type { Program } from '../../../protocol/program';
import { admitFrame, releaseFrame, type LiveFrame } from '../../host/liveFrames';
import { reflectEvent } from './reflectEvent';
import type { Session } from './Session';

export const TYPING_PAUSE_MS = 120;

export interface FrameRunner extends RunFeed {
  run(program: Program, options?: RunOptions): unknown;
  suspend(): void;
}

/** Where the frame is on the page. */
export interface Stage {
  distance(): number;
  /** Whether the focus is in the preview or its address bar. */
  isInUse(): boolean;
}

/** Decides when a session's code runs, and keeps its status true. */
export class Execution implements LiveFrame {
  private timer?: ReturnType<typeof setTimeout>;
  /** True from an edit until its run starts. What the frame says meanwhile is about older code. */
  private stale = false;
  /** True from a replacement of the files, such as an import, until its run. */
  private replaced = false;
  private suspended = false;
  private finished = false;
  /** Where the reader has navigated to. An edit runs there again; Run goes back to the start. */
  private visited?: string;

  constructor(
    private readonly session: Session,
    private readonly runner: FrameRunner,
    private readonly stage: Stage,
  ) {}

  /** Runs the code now and after each change. Returns the way to stop. */
  start(): () => void {
    const stops = [
      this.session.feed.connect(this.runner),
      // After the feed's listeners, so that the console is complete by the time the status says so.
      this.runner.subscribe((events) => this.receive(events)),
      this.followEdits(),
      this.followSession(),
    ];
    this.run();
    return () => {
      stops.forEach((stop) => stop());
      clearTimeout(this.timer);
      releaseFrame(this);
    };
  }

  distance(): number {
    return this.stage.distance();
  }

  suspend(): void {
    clearTimeout(this.timer);
    this.suspended = true;
    this.runner.suspend();
    this.session.set({ status: 'idle' });
  }

  private followEdits(): () => void {
    const { workspace } = this.session;
    let previous = workspace.state;
    return workspace.subscribe(() => {
      const { files, composing } = workspace.state;
      const edited = files !== previous.files;
      const relevant = edited || composing !== previous.composing;
      previous = workspace.state;
      if (!relevant) return;
      if (edited) {
        this.stale = true;
        this.replaced ||= files !== workspace.lastEdited;
        this.session.set({ status: 'running', touched: true });
      }
      clearTimeout(this.timer);
      if (this.stale && !composing) this.timer = setTimeout(() => this.run(), TYPING_PAUSE_MS);
    });
  }

  private followSession(): () => void {
    let previous = this.session.state;
    return this.session.subscribe(() => {
      const { runRequests, place } = this.session.state;
      const requested = runRequests !== previous.runRequests;
      const cameBack =
        this.suspended && place !== previous.place && (place === 'visible' || previous.place === 'far');
      previous = this.session.state;
      if (requested) this.visited = undefined;
      if (requested || cameBack) this.run();
    });
  }

  private run(): void {
    const { kind, stack, address } = this.session.example;
    clearTimeout(this.timer);
    const isAnotherProgram = this.replaced;
    this.stale = this.replaced = this.suspended = this.finished = false;
    this.session.set({ status: 'running', ...(isAnotherProgram && { modelActions: undefined }) });
    admitFrame(this);
    this.runner.run(
      { kind, stack, files: this.session.workspace.state.files },
      { address: this.visited ?? address, network: this.session.state.network, isAnotherProgram },
    );
  }

  private receive(events: RunEvent[]): void {
    for (const event of events) {
      // The runner can start a run by itself, after it has replaced a frame.
      if (event.type === 'started') this.finished = false;
      if (event.type === 'ready' || event.type === 'problem') this.finished = true;
      if (event.type === 'address' && this.finished && this.stage.isInUse()) this.visited = event.url;
      reflectEvent(this.session, event);
    }
    if (this.stale || this.suspended) return;
    const outcome = this.session.state.problems.length > 0 ? 'error' : 'ready';
    this.session.set({ status: this.finished ? outcome : 'running' });
  }
}
