import { note } from './storage/journal';
import { mayHaveVersions } from './storage/marks';
import { newId, versionToOpen, wayBack, type Version } from './storage/version';
import { versionStore, type VersionStore } from './storage/VersionStore';

async function put(store: VersionStore, version: Version): Promise<boolean> {
  try {
    if (!(await store.database.put(version))) return false;
    store.settle(version);
    return true;
  } catch {
    return note(version);
  }
}

async function startOneOver(store: VersionStore, example: string): Promise<boolean> {
  await store.gather(example);
  const { versions, fault } = await store.list(example);
  const newest = versionToOpen(versions);
  if (fault) return false;
  if (!newest) return true;

  const time = Math.max(Date.now(), newest.time + 1);
  const kept: Version = { ...newest, id: newId(), time, cause: { kind: 'start-over' } };
  if (!kept.given && !(await put(store, kept))) return false;
  return put(store, {
    ...newest,
    id: newId(),
    stamp: newId(),
    time: time + 1,
    cause: undefined,
    given: 'start-over',
    attempt: wayBack(kept),
    fromSolution: false,
    snapshot: undefined,
    changes: undefined,
  });
}

/** Puts examples back to their own code, in every tab, and keeps their versions. Gives false if any stayed. */
export async function startOver(examples: string[], store = versionStore): Promise<boolean> {
  const results: boolean[] = [];
  for (const example of examples.filter(mayHaveVersions)) results.push(await startOneOver(store, example));
  return results.every(Boolean);
}
