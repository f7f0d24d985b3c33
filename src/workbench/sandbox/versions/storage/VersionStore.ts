import { readItem, writeItem } from '../../../../kit/storage';
import { applyChanges } from './changes';
import { Database } from './Database';
import { parseFormatOne } from './formatOne';
import { clearJournal, isInDatabase, listJournalled, readJournal, strike } from './journal';
import { listMarked, MARK, OLD_PROJECTS, oldKeysOf, OWN_PLAYGROUND } from './marks';
import {
  newestFirst,
  newId,
  parseVersions,
  type Found,
  type Opened,
  type Snapshot,
  type Version,
} from './version';

export interface Listing extends Found {
  /** Why the database could not be read, when it may hold more. */
  fault?: 'newer' | 'unavailable';
}

/** Everything that is stored, wherever it is: in the database, in the journal, or still in format 1. */
export class VersionStore {
  readonly database = new Database();

  async examples(): Promise<string[]> {
    const stored = await this.database.examples().catch(() => []);
    const earlier = readItem(OLD_PROJECTS) === undefined ? [] : [OWN_PLAYGROUND];
    return [...new Set([...listMarked(), ...listJournalled(), ...earlier, ...stored])];
  }

  /** An example's versions, newest first. It never rejects. */
  async list(example: string): Promise<Listing> {
    // The journal first: an item leaves it only once it is in the database, so one of the two reads sees it.
    const sources = [parseVersions(readJournal(example)), ...this.readFormatOne(example)];
    let fault: Listing['fault'];
    try {
      sources.unshift(parseVersions(await this.database.records(example)));
    } catch (error) {
      if (error instanceof DOMException && error.name === 'VersionError') fault = 'newer';
      else if (isInDatabase(example)) fault = 'unavailable';
    }
    const versions = newestFirst(sources.flatMap((source) => source.versions));
    return { versions, unreadable: sources.flatMap((source) => source.unreadable), fault };
  }

  /** Moves into the database what closed tabs and format 1 left in localStorage. What cannot move stays there. */
  async gather(example: string): Promise<void> {
    try {
      for (const version of parseVersions(readJournal(example)).versions)
        if (await this.database.put(version)) this.settle(version);
      for (const key of oldKeysOf(example)) await this.migrate(example, key);
      if (!isInDatabase(example) && (await this.database.records(example)).length > 0) this.announce(example);
    } catch {
      // `list` still finds it, and the next visit tries again.
    }
  }

  /** Rejects when the version's snapshot cannot be read. `known` saves reading the same one again. */
  async open({ snapshot: wanted, changes, ...details }: Version, known?: Snapshot): Promise<Opened> {
    if (!changes) return { details };
    if (!wanted) return { details, files: applyChanges({}, changes) };
    const files =
      known?.id === wanted.id ? known.files : await this.database.snapshot(details.example, wanted.id);
    if (!files) throw new DOMException(wanted.id, 'NotFoundError');
    return { details, files: applyChanges(files, changes), snapshot: { ...wanted, files } };
  }

  /** Deletes a version with its copies. */
  async remove({ example, stamp }: Version): Promise<void> {
    const { versions } = await this.list(example);
    const copies = versions.filter((version) => version.stamp === stamp);
    const others = versions.filter((version) => version.stamp !== stamp);
    copies.forEach(strike);
    const ids = copies.map(({ id }) => id);
    await this.database.remove(example, ids, others).catch((error: unknown) => this.excuse(example, error));
    if (isInDatabase(example)) this.announce(example);
  }

  /** Deletes the records that cannot be read, once whatever can be read of them is in the database. */
  async removeUnreadable(example: string): Promise<void> {
    for (const key of oldKeysOf(example)) {
      const text = readItem(key);
      await this.migrate(example, key);
      if (readItem(key) === text) writeItem(key, undefined);
    }
    clearJournal(example, (record) => parseVersions([record]).unreadable.length > 0);
    await this.database.removeUnreadable(example).catch((error: unknown) => this.excuse(example, error));
    if (isInDatabase(example)) this.announce(example);
  }

  /** Deletes all that is stored for an example, readable or not. */
  async clear(example: string): Promise<void> {
    await this.database.clear(example).catch((error: unknown) => this.excuse(example, error));
    clearJournal(example);
    for (const key of [...oldKeysOf(example), MARK + example]) writeItem(key, undefined);
  }

  /** Call this once a version is in the database. */
  settle(version: Version): void {
    strike(version);
    this.announce(version.example);
  }

  private announce(example: string): void {
    // localStorage may have room again by the next reload, and then only this says that there is work.
    if (writeItem(MARK + example, newId()) !== 'saved') writeItem(MARK + example, '', 'sessionStorage');
  }

  /** A database that does not answer is no obstacle to deleting what was never in it. */
  private excuse(example: string, error: unknown): void {
    if (isInDatabase(example)) throw error;
  }

  private readFormatOne(example: string): Found[] {
    return oldKeysOf(example).flatMap((key) => {
      const text = readItem(key);
      return text === undefined ? [] : parseFormatOne(example, text);
    });
  }

  private async migrate(example: string, key: string): Promise<void> {
    const text = readItem(key);
    if (text === undefined) return;
    const { versions, unreadable } = parseFormatOne(example, text);
    const now = Date.now();
    for (const version of versions)
      await this.database.add(version.time > 0 ? version : { ...version, time: now + version.time });
    // A tab of the old release may have written meanwhile. The next visit copies that too.
    if (unreadable.length === 0 && readItem(key) === text) writeItem(key, undefined);
    if (versions.length > 0) this.announce(example);
  }
}

export const versionStore = new VersionStore();
