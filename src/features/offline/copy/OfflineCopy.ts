import { Store } from '../../../kit/state/Store';
import { fetchManifest, MANIFEST_FILE, type SiteManifest } from '../../../protocol/site/manifest';
import { download, totalOf } from './download';
import { SILENCE_MS } from './fetchVerified';
import { findRegistration } from './registration';
import { SaveFault } from './SaveFault';
import { Shelf } from './Shelf';
import { checkSupport, startWorker } from './startWorker';

/** `partial` is a first download that did not finish, or a copy that has lost files. */
export type Standing = 'none' | 'partial' | 'saved' | 'outdated';

export interface CopyState {
  standing: Standing;
  /** Set while saving. */
  percent?: number;
  fault?: SaveFault;
  /** The room that the whole site takes, and about how much there is to download. */
  bytes?: number;
  downloadBytes?: number;
  /** The version on the host, when it was last reached. */
  latest?: string;
}

/** The reader's copy of the site: saving it, bringing it up to date and removing it. */
export class OfflineCopy extends Store<CopyState> {
  private readonly shelf: Shelf;
  private readonly otherTabs: BroadcastChannel;
  private latest?: SiteManifest;
  private saving?: AbortController;
  private lastSurvey = Promise.resolve();

  constructor(site: string) {
    super({ standing: 'none' });
    this.shelf = new Shelf(site);
    this.otherTabs = new BroadcastChannel(this.shelf.name);
    this.otherTabs.onmessage = () => void this.refresh();
  }

  /** Looks at what is saved, and then at what the host has. Being offline is no fault. */
  async refresh(): Promise<void> {
    await this.describe();
    this.latest = await this.askHost().catch(() => undefined);
    await this.describe();
  }

  async isUnsaved(): Promise<boolean> {
    await this.describe();
    return this.state.standing === 'none';
  }

  /** Saves, goes on with a download that broke off, or updates. The copy before works until this one is whole. */
  async save(): Promise<void> {
    if (this.saving) return;
    const { signal } = (this.saving = new AbortController());
    this.set({ percent: 0, fault: undefined });
    try {
      checkSupport();
      await navigator.locks.request(this.shelf.name, { signal }, () => this.fill(signal));
    } catch (error) {
      if (!signal.aborted) this.set({ fault: SaveFault.from(error) });
    }
    await this.announce();
    this.saving = undefined;
    this.set({ percent: undefined });
  }

  cancel(): void {
    this.saving?.abort();
  }

  /** Edits and progress are kept elsewhere, and stay. */
  async remove(): Promise<void> {
    this.set({ fault: undefined });
    await navigator.locks
      .request(this.shelf.name, () => this.erase())
      .catch((error: unknown) => this.set({ fault: SaveFault.from(error) }));
    await this.announce();
  }

  private async fill(signal: AbortSignal): Promise<void> {
    const manifest = (this.latest = await this.askHost(signal));
    await this.describe();
    await startWorker(this.shelf.site);
    try {
      await download(this.shelf, manifest, signal, (percent) => this.set({ percent }));
      await this.shelf.commit(manifest);
    } catch (error) {
      // A reader who cancels, or whose disk is full, wants the room back.
      if (signal.aborted || SaveFault.from(error).kind === 'full') await this.undoDownload();
      throw error;
    }
    // Otherwise the browser may clear the copy, and the reader's edits with it, to make room for another site.
    navigator.storage?.persist?.().catch(() => undefined);
  }

  private async undoDownload(): Promise<void> {
    const saved = await this.shelf.saved();
    await (saved ? this.shelf.keepOnly(saved.files) : this.erase());
  }

  private async erase(): Promise<void> {
    await (await findRegistration(this.shelf.site))?.unregister();
    // A survey under way would open the cache again.
    await this.lastSurvey;
    await this.shelf.clear();
  }

  private async askHost(cancelled?: AbortSignal): Promise<SiteManifest> {
    const asking = new AbortController();
    if (cancelled?.aborted) asking.abort();
    for (const reason of [cancelled, AbortSignal.timeout(SILENCE_MS)])
      reason?.addEventListener('abort', () => asking.abort());
    const manifest = await fetchManifest(this.shelf.site, asking.signal).catch(() => {
      throw new SaveFault('connection');
    });
    if (!manifest) throw new SaveFault('missing', MANIFEST_FILE);
    return manifest;
  }

  private async announce(): Promise<void> {
    await this.describe();
    this.otherTabs.postMessage('changed');
  }

  /** Surveys take turns, or a slow one from before a change could have the last word. */
  private describe(): Promise<void> {
    this.lastSurvey = this.lastSurvey.then(async () =>
      // Storage that cannot be read holds no copy that the reader could rely on.
      this.set(await this.survey().catch((): CopyState => ({ standing: 'none' }))),
    );
    return this.lastSurvey;
  }

  private async survey(): Promise<CopyState> {
    const { shelf, latest } = this;
    const [registration, saved] = await Promise.all([findRegistration(shelf.site), shelf.saved()]);
    const isWhole = saved !== undefined && (await shelf.missing(saved)).length === 0;
    const wanted = latest ?? saved;
    const sizes = {
      latest: latest?.version,
      bytes: wanted && totalOf(wanted.files, 'bytes'),
      downloadBytes: wanted && totalOf(await shelf.missing(wanted), 'gzipBytes'),
    };
    if (!registration) return { ...sizes, standing: 'none' };
    if (!isWhole) return { ...sizes, standing: 'partial' };
    return { ...sizes, standing: wanted?.version === saved.version ? 'saved' : 'outdated' };
  }
}
