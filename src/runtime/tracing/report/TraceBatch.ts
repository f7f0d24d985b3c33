import { surplusRuns } from '../../../protocol/keptRuns';
import { LIMITS } from '../../../protocol/limits';
import type { SentOf } from '../../../protocol/messages';
import type { SentAction, SentRun, StepEntry } from '../../../protocol/trace';
import { now } from '../../realm/natives';
import { Ring } from '../Ring';
import type { TracedWatcher } from '../types';

type Trace = SentOf<'trace'>;

/** The page checks each message before it answers the next key. */
const ACTIONS_PER_MESSAGE = 500;

/** Left until it is sent, because dva makes its watchers before their store. */
const describeWatcher = ({ store, owner, ...rest }: TracedWatcher): Trace['watchers'][number] => ({
  ...rest,
  store: store?.id,
  owner: owner?.id,
});

/** What has not been sent yet. However long a flood lasts, it holds little more than the page would keep. */
export class TraceBatch {
  readonly stores = new Map<number, Trace['stores'][number]>();
  readonly watchers = new Ring<TracedWatcher>(LIMITS.actions);
  readonly requests = new Ring<Trace['requests'][number]>(LIMITS.actions);

  private readonly actions = new Ring<SentAction>(LIMITS.actions);
  private readonly runs = new Map<SentRun, Set<StepEntry>>();
  private readonly sent = new WeakSet<SentRun>();
  private readonly forgotten = new WeakSet<SentRun>();
  private unsentRuns = 0;
  private dropped = { actions: 0, runs: 0 };

  get isEmpty(): boolean {
    const parts = [this.stores, this.watchers, this.requests, this.actions, this.runs];
    return parts.every(({ size }) => size === 0);
  }

  addAction(action: SentAction): void {
    if (this.actions.push(action)) this.dropped.actions++;
  }

  /** Notes that a run, or one of its steps, is new or has changed. */
  touch(run: SentRun, step?: StepEntry): void {
    if (this.forgotten.has(run)) return;
    let steps = this.runs.get(run);
    if (!steps) {
      this.runs.set(run, (steps = new Set()));
      if (!this.sent.has(run) && ++this.unsentRuns >= 2 * LIMITS.runs) this.forgetSurplus();
    }
    if (step) steps.add(step);
    if (steps.size >= 2 * LIMITS.stepsOfRun)
      this.runs.set(run, new Set([...steps].slice(-LIMITS.stepsOfRun)));
  }

  take(): Trace {
    this.forgetSurplus();
    const actions = this.actions.take(ACTIONS_PER_MESSAGE);
    // Runs wait for the actions that started them.
    const runs = this.actions.size === 0 ? [...this.runs] : [];
    for (const [run] of runs) {
      this.runs.delete(run);
      this.sent.add(run);
    }
    if (runs.length > 0) this.unsentRuns = 0;
    const trace: Trace = {
      type: 'trace',
      at: now(),
      stores: [...this.stores.values()],
      actions,
      watchers: this.watchers.take(this.watchers.size).map(describeWatcher),
      runs: runs.map(([run]) => ({ ...run })),
      steps: runs.flatMap(([, steps]) => [...steps].map((step) => ({ ...step }))),
      requests: this.requests.take(this.requests.size),
      dropped: this.dropped,
    };
    this.stores.clear();
    this.dropped = { actions: 0, runs: 0 };
    return trace;
  }

  private forgetSurplus(): void {
    for (const run of surplusRuns([...this.runs.keys()].filter((entry) => !this.sent.has(entry)))) {
      this.runs.delete(run);
      this.forgotten.add(run);
      this.unsentRuns--;
      this.dropped.runs++;
    }
  }
}
