import {
  bytesOf,
  distinctWork,
  type Unreadable,
  type Version,
} from '../../workbench/sandbox/versions/storage/version';
import { versionStore, type Listing } from '../../workbench/sandbox/versions/storage/VersionStore';

/** All that is stored for one example, project or link. */
export interface Work {
  example: string;
  /** The ones to show, newest first. */
  versions: Version[];
  unreadable: Unreadable[];
  fault?: Listing['fault'];
  bytes: number;
}

function measure({ versions, unreadable }: Listing): number {
  const snapshots = new Map(versions.map(({ snapshot }) => [snapshot?.id, snapshot?.bytes ?? 0]));
  const texts = versions.flatMap(({ changes }) => changes?.splices.map(([, , , text]) => text) ?? []);
  const loose = bytesOf([...texts, ...unreadable.map(({ text }) => text)]);
  return [...snapshots.values()].reduce((sum, bytes) => sum + bytes, loose);
}

/** Most recently changed first. */
export async function listWork(store = versionStore): Promise<Work[]> {
  const all: Work[] = [];
  for (const example of await store.examples()) {
    await store.gather(example);
    const listing = await store.list(example);
    const work = distinctWork(listing.versions);
    // A template or a solution that was never edited still takes room.
    const versions = work.length > 0 ? work : listing.versions.filter(({ changes }) => changes).slice(0, 1);
    if (versions.length > 0 || listing.unreadable.length > 0 || listing.fault)
      all.push({ ...listing, example, versions, bytes: measure(listing) });
  }
  return all.sort((a, b) => (b.versions[0]?.time ?? 0) - (a.versions[0]?.time ?? 0));
}
