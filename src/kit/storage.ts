/** The one way to Web Storage. Browsers can block it or run out of it, so nothing here throws. */

export type WriteResult = 'saved' | 'blocked' | 'full';
/** `sessionStorage` belongs to one tab, and outlasts its reloads. */
type Area = 'localStorage' | 'sessionStorage';

// Other sites may share the origin, as projects on GitHub Pages do.
export const PREFIX = 'dva-knowledge-map:';

export const describeRefusal = (error: unknown): 'blocked' | 'full' =>
  error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';

export function readItem(key: string, area: Area = 'localStorage'): string | undefined {
  try {
    return globalThis[area].getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Stores `text`, or removes the item when it is `undefined`. */
export function writeItem(key: string, text: string | undefined, area: Area = 'localStorage'): WriteResult {
  try {
    if (text === undefined) globalThis[area].removeItem(PREFIX + key);
    else globalThis[area].setItem(PREFIX + key, text);
    return 'saved';
  } catch (error) {
    return describeRefusal(error);
  }
}

/** The keys that begin with `start`. */
export function listKeys(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** Calls `listener` when another tab changes the item. Returns the way to stop. */
export function watchItem(key: string, listener: () => void): () => void {
  const onStorage = (event: StorageEvent): void => {
    if (event.key === null || event.key === PREFIX + key) listener();
  };
  window.addEventListener('storage', onStorage);
  return () => window.removeEventListener('storage', onStorage);
}
