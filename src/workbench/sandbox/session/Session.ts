import type { Example, Panel } from '../../../protocol/course/example';
import type { ActionChoice } from '../../../protocol/loneModels';
import type { EventOf, Problem } from '../../../protocol/messages';
import type { NetworkConditions } from '../../../protocol/network';
import type { Files } from '../../../protocol/program';
import { ConsoleLog } from '../../inspector/console/ConsoleLog';
import type { History, Replacement } from '../versions/History';
import { historyModule } from '../versions/historyModule';
import { Store } from '../../../kit/state/Store';
import { ReplayFeed } from '../../host/ReplayFeed';
import { Workspace } from '../../editor/Workspace';

export type Status = 'idle' | 'running' | 'ready' | 'error';

/** The result of something that the reader asked for. `link` is a share link that could not be copied. */
export interface Outcome {
  tone: 'ok' | 'warn';
  text: string;
  link?: string;
}

export interface SessionState {
  /** How close the sandbox is to the viewport. */
  place: 'far' | 'near' | 'visible';
  /** True from the first time that it is near or used. */
  awake: boolean;
  /** True once the reader has edited or run it. */
  touched: boolean;
  /** How many times the reader has asked for a run. */
  runRequests: number;
  status: Status;
  problems: Problem[];
  panel: Panel;
  hasPreview: boolean;
  hasAddressBar: boolean;
  hasStore: boolean;
  hasRequests: boolean;
  /** In pixels: the height of what the program has drawn, and the height that the preview has grown to. */
  paintedHeight: number;
  previewHeight: number;
  address?: EventOf<'address'>;
  /** The URL of the earlier moment that the preview shows. */
  pastUrl?: string;
  /** The namespaces that this run started without their app. */
  models?: string[];
  /** What their form offers. It stays while the next run starts, so that an edit does not empty the form. */
  modelActions?: ActionChoice[];
  dispatchResult?: EventOf<'dispatch-result'>;
  /** What the reader has set in the Network panel. It outlasts a run. */
  network?: NetworkConditions;
  outcome?: Outcome;
  /** True while stored work is on its way. Until then nothing runs, and the code is not shown. A server cannot tell. */
  isOpening?: boolean;
  /** Present once edits are being stored. The editor waits for it. */
  history?: History;
  showsVersions: boolean;
}

/** Everything that one sandbox knows. It is cheap to make: nothing runs until an `Execution` is attached. */
export class Session extends Store<SessionState> {
  readonly workspace: Workspace;
  readonly feed = new ReplayFeed();
  readonly log = new ConsoleLog();
  private opened?: Promise<History>;
  private changing: Promise<unknown> = Promise.resolve();

  constructor(readonly example: Example) {
    const { shows, panel = 'console' } = example;
    super({
      place: 'far',
      awake: false,
      touched: false,
      runRequests: 0,
      status: 'idle',
      problems: [],
      panel,
      hasPreview: shows.preview,
      hasAddressBar: shows.addressBar,
      hasStore: shows.store || (panel !== 'console' && panel !== 'network'),
      hasRequests: panel === 'network',
      paintedHeight: 0,
      previewHeight: 0,
      showsVersions: false,
    });
    this.workspace = new Workspace(example.files, example.open);
    this.feed.subscribe(this.log.receive);
  }

  readonly run = (): void =>
    this.set({
      address: undefined,
      awake: true,
      touched: true,
      status: 'running',
      runRequests: this.state.runRequests + 1,
    });

  readonly reset = async (): Promise<void> => {
    const { original, state } = this.workspace;
    const replacement: Replacement = { cause: { kind: 'reset' }, files: () => original, isGiven: true };
    if (state.changed && !(await this.replace(replacement))) return;
    this.set({ outcome: undefined, previewHeight: 0, network: undefined });
    this.run();
  };

  /** Keeps a version of the reader's code, then replaces it. Gives false if nothing was changed. */
  readonly replace = (replacement: Replacement): Promise<boolean> =>
    this.changeThrough((history) => history.replace(replacement));

  changeThrough<Result>(change: (history: History) => Promise<Result>): Promise<Result> {
    this.set({ awake: true });
    const changed = this.openHistory().then(change);
    this.changing = Promise.allSettled([this.changing, changed]);
    return changed;
  }

  /** A replacement waits for storage. These are the files once all that the reader has asked for is done. */
  readonly finalFiles = (): Promise<Files> => this.changing.then(() => this.workspace.state.files);

  /** Loads the code that stores edits, and brings in the stored work if there is any. */
  openHistory(): Promise<History> {
    return (this.opened ??= historyModule.whenLoaded().then(async ({ History }) => {
      const history = new History(this.example, this.workspace);
      await history.open();
      this.set({ history, isOpening: false });
      return history;
    }));
  }

  tell(outcome: Outcome | undefined): void {
    this.set({ outcome });
  }
}
