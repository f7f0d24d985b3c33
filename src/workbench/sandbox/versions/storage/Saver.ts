import { describeRefusal, type WriteResult } from '../../../../kit/storage';
import { findChanges, weigh } from './changes';
import { note, strike } from './journal';
import { bytesOf, newId, type Opened, type Snapshot, type Version } from './version';
import type { VersionStore } from './VersionStore';

// In characters.
const MOST_WITHOUT_SNAPSHOT = 16_000;
/** More than a whole file, so that no amount of typing in one file stores the project again. */
const MOST_CHANGES = 600_000;
const MOST_IN_JOURNAL = 2_500_000;

const PAUSE_MS = 500;

const weightOf = ({ changes }: Version): number => (changes ? weigh(changes) : 0);
const isHeavy = (version: Version): boolean =>
  weightOf(version) > (version.snapshot ? MOST_CHANGES : MOST_WITHOUT_SNAPSHOT);

/** The version as changes to a snapshot, where that is shorter than writing out its files. */
function pack({ details, files }: Opened, snapshot?: Snapshot): Version {
  if (!files) return details;
  const whole = findChanges({}, files);
  if (snapshot && weigh(whole) > MOST_WITHOUT_SNAPSHOT) {
    const changes = findChanges(snapshot.files, files);
    const { id, bytes } = snapshot;
    if (weigh(changes) < weigh(whole)) return { ...details, snapshot: { id, bytes }, changes };
  }
  return { ...details, changes: whole };
}

/** Writes one sandbox's versions: to the journal at once, and to the database after a pause. */
export class Saver {
  /** A stored snapshot that is close to the files being edited. */
  snapshot?: Snapshot;
  private readonly waiting = new Map<string, { version: Version; opened: Opened }>();
  private readonly noted = new Map<string, Version>();
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly store: VersionStore) {}

  /** Resolves as soon as the version would outlast the page, or is known not to. */
  async save(opened: Opened): Promise<{ version: Version; result: WriteResult }> {
    const version = pack(opened, opened.snapshot ?? this.snapshot);
    this.waiting.set(version.id, { version, opened });
    if (weightOf(version) <= MOST_IN_JOURNAL && note(version)) {
      this.forgetNote(version.id);
      this.noted.set(version.id, version);
      if (isHeavy(version)) void this.flush();
      else this.timer ??= setTimeout(() => void this.flush(), PAUSE_MS);
      return { version, result: 'saved' };
    }
    // For this moment the only copy is in the page.
    const listening = new AbortController();
    window.addEventListener('beforeunload', (event) => event.preventDefault(), { signal: listening.signal });
    const result = await this.flush(version.id);
    listening.abort();
    return { version, result };
  }

  /** Gives up on a version that could not be saved. */
  abandon(id: string): void {
    this.waiting.delete(id);
  }

  /** Writes all that is waiting, and says how it went for one of them. What fails waits for the next time. */
  flush(id?: string): Promise<WriteResult> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const flushed = this.queue.then(async () => {
      let result: WriteResult = 'saved';
      for (const key of [...this.waiting.keys()]) {
        await this.write(key).catch((error: unknown) => {
          if (key === id) result = describeRefusal(error);
        });
      }
      return result;
    });
    return (this.queue = flushed);
  }

  private async write(id: string): Promise<void> {
    const entry = this.waiting.get(id);
    if (!entry) return;
    const { details, files } = entry.opened;
    // A snapshot may have been stored since it was packed.
    let version = isHeavy(entry.version) ? pack(entry.opened, this.snapshot) : entry.version;
    const isStored = !isHeavy(version) && (await this.store.database.put(version));
    if (!isStored && files) {
      const snapshot = { id: newId(), bytes: bytesOf(Object.values(files)) };
      version = { ...details, snapshot, changes: { splices: [] } };
      await this.store.database.put(version, files);
      this.snapshot = { ...snapshot, files };
    }
    if (this.waiting.get(id) === entry) {
      this.waiting.delete(id);
      this.forgetNote(id);
    }
    this.store.settle(version);
  }

  private forgetNote(id: string): void {
    const version = this.noted.get(id);
    if (version) strike(version);
    this.noted.delete(id);
  }
}
