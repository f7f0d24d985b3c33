import type { Run } from '../run';
import { CookieJar } from './CookieJar';

function createStorage(): Storage {
  const items = new Map<string, string>();
  const methods = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
  };
  // Items can be used as properties too: `localStorage.token`.
  return new Proxy({} as Storage, {
    get: (_, key) => (key in methods ? Reflect.get(methods, key) : items.get(String(key))),
    set: (_, key, value) => Boolean(items.set(String(key), String(value))),
    has: (_, key) => key in methods || items.has(String(key)),
    deleteProperty: (_, key) => items.delete(String(key)) || true,
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(String(key))
        ? { value: items.get(String(key)), enumerable: true, configurable: true, writable: true }
        : undefined,
  });
}

function installCookies(): void {
  const jar = new CookieJar();
  Object.defineProperty(document, 'cookie', {
    configurable: true,
    get: () => jar.cookie,
    set: (text: unknown) => (jar.cookie = String(text)),
  });
}

/** The frame has no origin, so its real storage throws. These stand-ins last for one run. */
export function installStorage(run: Run): void {
  run.setGlobal('localStorage', createStorage());
  run.setGlobal('sessionStorage', createStorage());
  installCookies();
}
