import { EVERY_KEY, keysOf, specifierOf } from './context';

export type Require = (specifier: string) => unknown;

/** `require` with what webpack adds to it. `pathsIn` lists the files inside a folder. */
export function createRequire(load: Require, pathsIn: (folder: string) => string[]): Require {
  const require: Require = Object.assign((specifier: string) => load(specifier), {
    context: (folder: string, deep = true, pattern = EVERY_KEY, mode = 'sync') => {
      const loadKey = (key: string): unknown => load(specifierOf(folder, key));
      const isLazy = /^(lazy|eager)/.test(mode);
      return Object.assign(isLazy ? async (key: string) => loadKey(key) : loadKey, {
        keys: () => keysOf({ folder, deep, pattern }, pathsIn(folder)),
        resolve: (key: string) => specifierOf(folder, key),
      });
    },
    ensure: (_specifiers: string[], then: (require: Require) => void) =>
      Promise.resolve().then(() => then(require)),
  });
  return require;
}
