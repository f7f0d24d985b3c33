import { openDB, type DBSchema, type IDBPDatabase, type IDBPObjectStore, type IDBPTransaction } from 'idb';
import { isFiles } from '../../../../protocol/files/files';
import type { Files } from '../../../../protocol/program';
import { parseVersions, type Version } from './version';

type Key = [example: string, id: string];
interface Schema extends DBSchema {
  versions: { key: Key; value: unknown };
  snapshots: { key: Key; value: unknown };
}
type StoreName = 'versions' | 'snapshots';
type Reading = IDBPObjectStore<Schema, [StoreName]>;
type Writing = IDBPTransaction<Schema, ['versions', 'snapshots'], 'readwrite'>;

const DATABASE_NAME = 'dva-knowledge-map';
/** Some browsers never answer a request to open. */
const PATIENCE_MS = 5000;

// An array sorts after every string.
const allOf = (example: string): IDBKeyRange => IDBKeyRange.bound([example], [example, []]);

/** The versions and snapshots in IndexedDB. Every method rejects when the browser refuses. */
export class Database {
  private connection?: Promise<IDBPDatabase<Schema>>;

  async examples(): Promise<string[]> {
    return (await this.read('versions', (store) => store.getAllKeys())).map(([example]) => example);
  }

  records(example: string): Promise<unknown[]> {
    return this.read('versions', (store) => store.getAll(allOf(example)));
  }

  async snapshot(example: string, id: string): Promise<Files | undefined> {
    const files = await this.read('snapshots', (store) => store.get([example, id]));
    return isFiles(files) ? files : undefined;
  }

  /**
   * Stores a version unless a later state of it is there. `files` are those of a snapshot that is new.
   * Gives false, and stores nothing, when the version refers to a snapshot that has been deleted.
   */
  put(version: Version, files?: Files): Promise<boolean> {
    const { example, id, time, snapshot } = version;
    return this.write(async (transaction) => {
      const [versions, snapshots] = [
        transaction.objectStore('versions'),
        transaction.objectStore('snapshots'),
      ];
      if (snapshot && files) await snapshots.put(files, [example, snapshot.id]);
      else if (snapshot && !(await snapshots.getKey([example, snapshot.id]))) return false;
      const [stored] = parseVersions([await versions.get([example, id])]).versions;
      if (!stored || stored.time <= time) await versions.put(version, [example, id]);
      return true;
    });
  }

  /** Stores a version unless any state of it is there. */
  add(version: Version): Promise<void> {
    const key: Key = [version.example, version.id];
    return this.write(async (transaction) => {
      const versions = transaction.objectStore('versions');
      if (!(await versions.getKey(key))) await versions.put(version, key);
    });
  }

  /** Removes some versions, and the snapshots that neither the rest nor `others` refer to. */
  remove(example: string, ids: string[], others: Version[]): Promise<void> {
    return this.write(async (transaction) => {
      const [versions, snapshots] = [
        transaction.objectStore('versions'),
        transaction.objectStore('snapshots'),
      ];
      for (const id of ids) await versions.delete([example, id]);
      const rest = parseVersions(await versions.getAll(allOf(example)));
      // There is no telling what such a record refers to.
      if (rest.unreadable.length > 0) return;
      const needed = new Set([...rest.versions, ...others].map(({ snapshot }) => snapshot?.id));
      for (const key of await snapshots.getAllKeys(allOf(example)))
        if (!needed.has(key[1])) await snapshots.delete(key);
    });
  }

  removeUnreadable(example: string): Promise<void> {
    return this.write(async (transaction) => {
      for await (const cursor of transaction.objectStore('versions').iterate(allOf(example)))
        if (parseVersions([cursor.value]).unreadable.length > 0) await cursor.delete();
    });
  }

  clear(example: string): Promise<void> {
    return this.write(async (transaction) => {
      for (const name of transaction.objectStoreNames)
        await transaction.objectStore(name).delete(allOf(example));
    });
  }

  private async read<Result>(name: StoreName, look: (store: Reading) => Promise<Result>): Promise<Result> {
    const transaction = (await this.open()).transaction(name);
    const [result] = await Promise.all([look(transaction.store), transaction.done]);
    return result;
  }

  /** Resolves once the change is on the disk, since its other copy is removed next. */
  private async write<Result>(change: (transaction: Writing) => Promise<Result>): Promise<Result> {
    const database = await this.open();
    const transaction: Writing = database.transaction(['versions', 'snapshots'], 'readwrite', {
      durability: 'strict',
    });
    const [result] = await Promise.all([change(transaction), transaction.done]);
    return result;
  }

  private open(): Promise<IDBPDatabase<Schema>> {
    if (this.connection) return this.connection;
    const forget = (): void => (this.connection = undefined);
    const connection = new Promise<IDBPDatabase<Schema>>((resolve, reject) => {
      const opening = openDB<Schema>(DATABASE_NAME, 1, {
        upgrade(database) {
          database.createObjectStore('versions');
          database.createObjectStore('snapshots');
        },
        blocking() {
          forget();
          void opening.then((database) => database.close());
        },
        terminated: forget,
      });
      // After the wait, calls fail at once until the browser does answer.
      const timer = setTimeout(() => reject(new DOMException(DATABASE_NAME, 'TimeoutError')), PATIENCE_MS);
      void opening
        .then(
          (database) => {
            resolve(database);
            this.connection = opening;
          },
          (error: unknown) => {
            reject(error);
            forget();
          },
        )
        .finally(() => clearTimeout(timer));
    });
    return (this.connection = connection);
  }
}
