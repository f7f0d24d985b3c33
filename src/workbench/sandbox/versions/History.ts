import { Store } from '../../../kit/state/Store';
import { readItem, watchItem, writeItem } from '../../../kit/storage';
import type { Example } from '../../../protocol/course/example';
import { fingerprint, sameFiles } from '../../../protocol/files/files';
import type { Files } from '../../../protocol/program';
import type { Workspace } from '../../editor/Workspace';
import { describeEdit } from './describeEdit';
import { MARK, mayHaveVersions } from './storage/marks';
import { previewAt } from './storage/preview';
import { Saver } from './storage/Saver';
import {
  FORMAT,
  newestFirst,
  newId,
  versionToOpen,
  wayBack,
  type Cause,
  type Details,
  type Opened,
  type Version,
} from './storage/version';
import { versionStore, type Listing } from './storage/VersionStore';

export interface Replacement {
  cause: Cause;
  /** The new files, from those of the moment: the reader can go on typing while a version is being kept. */
  files(current: Files): Files;
  open?: string;
  /** True when the new files hold none of the reader's work, as with a template. */
  isGiven?: boolean;
}

export interface HistoryState {
  /** Newest first. */
  versions: Version[];
  /** What the workspace holds. */
  current: Details;
  /** Why the workspace's files are not in storage. */
  trouble?: 'blocked' | 'full' | 'deleted';
  /** Why some of what is stored cannot be opened. */
  unopened?: Listing['fault'] | 'damaged';
  /** The example's own code has changed since the edits began. */
  outdated: boolean;
  /** Whether any of the reader's work is stored besides what the workspace holds. */
  hasOthers: boolean;
  /** The id of the version that "Back to my code" leads to. */
  attemptId?: string;
  /** The last replacement, until the next edit. */
  justReplaced?: Cause;
  /** A replacement is waiting, because what it would take away cannot be kept. */
  question?: { reason: 'blocked' | 'full'; answer(goAhead: boolean): void };
  /** How many times the workspace has moved to a stored version by itself. */
  openings: number;
}

/**
 * Stores a workspace's files as they are typed, and keeps a version before anything replaces them. It writes only
 * to versions that it began itself, so no tab can overwrite another's.
 */
export class History extends Store<HistoryState> {
  private readonly saver: Saver;
  private readonly base: string;
  private shown: Opened;
  /** The version that this tab made last. It outlasts a reload. */
  private ownId?: string;
  /** The version that the next edit is written to. */
  private draftId?: string;
  private isStored = false;
  /** What the last replacement took away, and the attempt. Both are held here too, for when storage fails. */
  private replaced?: Opened & { open: string };
  private attempt?: Opened;
  private replacing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly example: Example,
    readonly workspace: Workspace,
    private readonly store = versionStore,
  ) {
    const current: Details = {
      format: FORMAT,
      example: example.id,
      id: '',
      stamp: '',
      time: -Infinity,
      given: 'example',
      preview: { path: example.open, line: '' },
    };
    super({ versions: [], current, outdated: false, hasOthers: false, openings: 0 });
    this.shown = { details: current };
    this.saver = new Saver(store);
    this.base = fingerprint(workspace.original);
    this.ownId = readItem(this.tabKey, 'sessionStorage');
  }

  /** Starts to save, and brings the stored work into the workspace. With none, it does not touch the database. */
  async open(): Promise<void> {
    this.workspace.subscribe(() => this.followWorkspace());
    this.followWorkspace();
    if (!mayHaveVersions(this.example.id)) return;
    await this.store.gather(this.example.id);
    await this.refresh();
  }

  /** Follows what other tabs store. Returns the way to stop. */
  watch(): () => void {
    const stop = watchItem(MARK + this.example.id, () => void this.refresh());
    return () => {
      stop();
      void this.saver.flush();
    };
  }

  /** Reads the list again. A tab in which the reader has changed nothing moves on to the newest version. */
  async refresh(): Promise<void> {
    const { shown, isStored } = this;
    const { versions, unreadable, fault } = await this.store.list(this.example.id);
    let unopened = fault ?? unreadable[0]?.reason;
    if (this.shown !== shown) return this.describe(newestFirst([...versions, ...this.state.versions]));
    if (!versions.some(({ snapshot }) => snapshot?.id === this.saver.snapshot?.id))
      this.saver.snapshot = undefined;

    const wanted = this.versionToFollow(versions);
    const { id, stamp, given } = shown.details;
    if (wanted) {
      const opened = await this.store.open(wanted, this.saver.snapshot).catch(() => undefined);
      if (this.shown !== shown) return;
      if (opened && this.workspace.admits(this.filesOf(opened))) {
        this.draftId = undefined;
        this.isStored = true;
        this.show(opened);
        this.set({ trouble: undefined, justReplaced: undefined, openings: this.state.openings + 1 });
      } else unopened ??= 'damaged';
    } else if (isStored && !given && !fault && !versions.some((v) => v.id === id || v.stamp === stamp)) {
      this.set({ trouble: 'deleted' });
    }
    this.set({ unopened });
    this.describe(versions);
  }

  /** Keeps a version, then replaces the files. Gives false if a limit refuses them or the reader cancels. */
  replace({ cause, files, open, isGiven }: Replacement): Promise<boolean> {
    return this.swap(cause, open, (before) => {
      const next = files(this.filesOf(before));
      const details: Details = {
        ...before.details,
        stamp: newId(),
        base: this.base,
        stack: this.example.stack,
        given: isGiven ? cause.kind : undefined,
        preview: previewAt(next, open ?? this.workspace.state.open),
        ...(isGiven && { attempt: wayBack(before.details), fromSolution: cause.kind === 'solution' }),
      };
      return { details, files: next === this.workspace.original ? undefined : next };
    });
  }

  /** Rejects when the version's files cannot be read. */
  async restore(version: Version): Promise<boolean> {
    return this.bringBack(await this.store.open(version, this.saver.snapshot));
  }

  /** Takes back the last replacement. Edits made since are kept as a version. */
  async undo(): Promise<boolean> {
    return this.replaced !== undefined && this.bringBack(this.replaced, this.replaced.open);
  }

  /** Rejects when the attempt's files cannot be read. */
  async readAttempt(): Promise<Opened | undefined> {
    const { attemptId, versions } = this.state;
    if (this.attempt?.details.id === attemptId) return this.attempt;
    const version = versions.find(({ id }) => id === attemptId);
    return version && this.store.open(version);
  }

  async backToAttempt(): Promise<void> {
    try {
      const attempt = await this.readAttempt();
      if (attempt) await this.bringBack(attempt);
    } catch {
      this.set({ unopened: 'damaged' });
    }
  }

  /** Stores the files as they are. That accepts that the example has changed since, or undoes a deletion. */
  confirm(): void {
    this.saveDraft({ details: { ...this.shown.details, base: this.base }, files: this.shown.files });
  }

  private get tabKey(): string {
    return `showing:${this.example.id}`;
  }

  private filesOf({ files }: Opened): Files {
    return files ?? this.workspace.original;
  }

  private versionToFollow(versions: Version[]): Version | undefined {
    const wanted = versionToOpen(versions, this.ownId);
    const { time } = this.shown.details;
    if (!wanted || wanted.time <= time) return undefined;
    if (time === -Infinity || !this.ownId) return wanted;
    const isStartedOver = versions.some((version) => version.given === 'start-over' && version.time > time);
    return isStartedOver && this.isStored && !this.state.trouble ? wanted : undefined;
  }

  private followWorkspace(): void {
    const { files, changed } = this.workspace.state;
    const before = this.filesOf(this.shown);
    if (files === before) return;
    const { preview, isSweeping } = describeEdit(before, files);
    if (isSweeping) this.draftId = undefined;
    const { details } = this.shown;
    const base = details.given ? this.base : details.base;
    const edited = { ...details, stamp: newId(), given: changed ? undefined : 'example', base, preview };
    this.saveDraft({ details: edited, files });
  }

  private saveDraft({ details, files }: Opened): void {
    const draft = { details: this.renew(details, (this.draftId ??= newId())), files };
    this.shown = draft;
    this.isStored = false;
    this.own(draft.details.id);
    this.set({ justReplaced: undefined });
    void this.save(this.workspace.state.changed ? draft : { details: draft.details }).then((trouble) => {
      if (this.shown !== draft) return;
      this.isStored = !trouble;
      this.set({ trouble });
    });
  }

  private bringBack(opened: Opened, open?: string): Promise<boolean> {
    const { details, files, snapshot } = opened;
    return this.swap({ kind: 'restore' }, open, () => ({
      details: {
        ...details,
        // Only a real Start over may put other tabs back.
        given: details.given && 'restore',
        attempt: details.fromSolution ? details.attempt : undefined,
      },
      files,
      snapshot: this.state.versions.some((v) => v.snapshot?.id === snapshot?.id) ? snapshot : undefined,
    }));
  }

  /** One at a time, each on the result of the last. */
  private swap(cause: Cause, open: string | undefined, follow: (before: Opened) => Opened): Promise<boolean> {
    const swapped = this.replacing.then(() => this.keepAndSwap(cause, open, follow));
    this.replacing = swapped.catch(() => undefined);
    return swapped;
  }

  private async keepAndSwap(
    cause: Cause,
    open: string | undefined,
    follow: (before: Opened) => Opened,
  ): Promise<boolean> {
    const { shown } = this;
    const kept = { ...shown, details: { ...this.renew(shown.details, newId()), cause } };
    const { details, ...contents } = follow(kept);
    const files = contents.files ?? this.workspace.original;
    if (!this.workspace.admits(files)) return false;
    // A second press must not use up the first one's Undo.
    if (details.given && shown.details.given && sameFiles(files, this.filesOf(shown))) return true;

    const reason = kept.details.given
      ? undefined
      : await this.save({ details: kept.details, files: kept.files });
    if (reason) {
      this.saver.abandon(kept.details.id);
      if (!(await this.ask(reason))) return false;
    }
    const next = { ...contents, details: this.renew(details, newId()) };
    const trouble = this.shown === shown ? await this.save(next) : undefined;
    // The reader typed meanwhile, and that has to be kept too.
    if (this.shown !== shown) return this.keepAndSwap(cause, open, follow);

    this.replaced = { ...kept, snapshot: this.saver.snapshot, open: this.workspace.state.open };
    if (next.details.attempt === kept.details.id) this.attempt = kept;
    this.draftId = next.details.id;
    this.isStored = !trouble;
    this.own(next.details.id);
    this.show(next, open);
    this.set({ trouble, justReplaced: cause });
    this.describe(this.state.versions);
    return true;
  }

  private ask(reason: 'blocked' | 'full'): Promise<boolean> {
    return new Promise<boolean>((answer) => this.set({ question: { reason, answer } })).finally(() =>
      this.set({ question: undefined }),
    );
  }

  /** The details as they are stored now, under this id. The time is the latest, even if the clock was set back. */
  private renew(details: Details, id: string): Details {
    const { title, kind, address, stack } = this.example;
    const latest = Math.max(this.shown.details.time, this.state.versions[0]?.time ?? 0);
    const time = Math.max(Date.now(), latest + 1);
    return { stack, ...details, id, time, cause: undefined, title, kind, address, page: location.pathname };
  }

  private async save(opened: Opened): Promise<'blocked' | 'full' | undefined> {
    const { version, result } = await this.saver.save(opened);
    const { versions } = this.state;
    this.describe(result === 'saved' ? newestFirst([version, ...versions]) : versions);
    return result === 'saved' ? undefined : result;
  }

  private own(id: string): void {
    if (id !== this.ownId) writeItem(this.tabKey, id, 'sessionStorage');
    this.ownId = id;
  }

  private show(opened: Opened, open?: string): void {
    this.shown = opened;
    if (opened.snapshot) this.saver.snapshot = opened.snapshot;
    this.workspace.replaceFiles(this.filesOf(opened), open);
  }

  private describe(versions: Version[]): void {
    const current = this.shown.details;
    const { attempt, base = this.base, given } = current;
    const attempts = [this.attempt?.details, ...versions];
    this.set({
      versions,
      current,
      outdated: this.workspace.state.changed && base !== this.base && given !== 'template',
      hasOthers: versions.some((v) => !v.given && v.id !== current.id && v.stamp !== current.stamp),
      attemptId: attempts.some((version) => version?.id === attempt) ? attempt : undefined,
    });
  }
}
