import type { Files } from '../../../protocol/program';
import { fingerprint, sameFiles } from '../../../protocol/files/files';
import type { Workspace } from '../../editor/Workspace';
import { Store } from '../../../kit/state/Store';
import { readItem, watchItem, writeItem } from '../../../kit/storage';
import { editsKey, formatRecord, parseRecord, type Draft, type Unreadable } from './record';

export interface SavedEditsState {
  /** Why edits are not being kept. */
  trouble?: Unreadable | 'blocked' | 'full';
  /** The example's own code has changed since the edits began. */
  outdated: boolean;
  /** Different edits that another tab saved. */
  rival?: Draft;
}

/** Keeps a workspace's edits in storage as they are typed. */
export class SavedEdits extends Store<SavedEditsState> {
  private readonly key: string;
  /** The stored draft that this tab shows. */
  private mine?: Draft;
  /** The files that storage already knows of. */
  private seen: Files;
  private editedHere = false;
  private contestedStamp?: string;

  constructor(
    exampleId: string,
    private readonly workspace: Workspace,
  ) {
    super({ outdated: false });
    this.key = editsKey(exampleId);
    this.seen = workspace.original;
  }

  /** Brings saved edits into the workspace and saves from then on. Returns the way to stop. */
  connect(): () => void {
    this.followStorage();
    const stopWatching = watchItem(this.key, () => this.followStorage());
    const stopSaving = this.workspace.subscribe(() => {
      if (this.workspace.state.files !== this.seen) this.save();
    });
    // With two tabs open, a reload of this one should bring back this one's edits.
    const leave = (): void => {
      if (this.editedHere && this.state.rival) this.save();
    };
    window.addEventListener('pagehide', leave);
    return () => {
      leave();
      stopWatching();
      stopSaving();
      window.removeEventListener('pagehide', leave);
    };
  }

  /** Accepts that the edits were made to older code, and stops asking. */
  keepOutdated(): void {
    if (this.mine) this.mine = { ...this.mine, base: fingerprint(this.workspace.original) };
    this.save();
  }

  /** Shows the other tab's edits. This tab's stay in storage, as the rival. */
  switchToRival(): void {
    if (!this.state.rival) return;
    this.show(this.state.rival);
    this.save();
  }

  discardRival(): void {
    const stamp = this.state.rival?.stamp;
    const drafts = this.read();
    if (drafts) this.write(drafts.filter((draft) => draft.stamp !== stamp));
  }

  /** Gives up a record that cannot be read, so that saving can start again. */
  replaceUnreadable(): void {
    this.write([]);
    this.save();
  }

  private followStorage(): void {
    const drafts = this.read();
    if (!drafts) return;
    const { mine } = this;
    if (!this.editedHere) {
      if (drafts[0]?.stamp !== mine?.stamp) this.show(drafts[0]);
    } else if (mine && drafts.some((draft) => sameFiles(draft.files, mine.files))) {
      // The other tab has been told of both versions, so if this one goes now, the reader discarded it.
      if (drafts.length > 1) this.contestedStamp = mine.stamp;
    } else if (mine && mine.stamp !== this.contestedStamp) {
      // Another tab opened this draft and wrote over it.
      this.contestedStamp = mine.stamp;
      return this.write([...drafts, mine]);
    }
    this.describe(drafts);
  }

  private show(draft: Draft | undefined): void {
    this.mine = draft;
    this.seen = draft?.files ?? this.workspace.original;
    this.workspace.replaceFiles(this.seen);
  }

  private save(): void {
    const { files, changed } = this.workspace.state;
    this.seen = files;
    this.editedHere = true;
    const drafts = this.read();
    if (!drafts) return;

    const previous = this.mine;
    const others = drafts.filter(
      (draft) => draft.stamp !== previous?.stamp && !sameFiles(draft.files, files),
    );
    const base = previous?.base ?? fingerprint(this.workspace.original);
    this.mine = changed ? { stamp: Math.random().toString(36).slice(2), base, files } : undefined;
    this.write(this.mine ? [this.mine, ...others] : others, previous);
  }

  private read(): Draft[] | undefined {
    const record = parseRecord(readItem(this.key));
    if (Array.isArray(record)) return record;
    this.set({ trouble: record });
    return undefined;
  }

  /** If the write fails, `stillStored` remains this tab's draft, and the next save replaces it. */
  private write(drafts: Draft[], stillStored = this.mine): void {
    const result = writeItem(this.key, formatRecord(drafts));
    if (result !== 'saved') this.mine = stillStored;
    this.set({ trouble: result === 'saved' ? undefined : result });
    this.describe(drafts);
  }

  private describe(drafts: Draft[]): void {
    const { files, changed } = this.workspace.state;
    this.set({
      outdated: changed && !!this.mine && this.mine.base !== fingerprint(this.workspace.original),
      rival: drafts.find((draft) => draft.stamp !== this.mine?.stamp && !sameFiles(draft.files, files)),
    });
  }
}
