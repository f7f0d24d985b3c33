// What the modules of a downloaded project call, to see one another as they do in the frame.
import { fact } from '../../protocol/sentences/fact';
import type { Target } from '../compile/native/Target';
import { errorInEnglish } from '../errors/errorInEnglish';
import type { ModuleExports } from '../run';
import { createRequire, type Require } from './createRequire';
import { createNamespace, defineExport, exposeScript, markAsEsModule } from './namespace';

type Loaders = Record<string, () => unknown>;

function once<Result>(create: (native: ModuleExports) => Result): typeof create {
  const results = new WeakMap<ModuleExports, Result>();
  return (native) => {
    if (!results.has(native)) results.set(native, create(native));
    return results.get(native) as Result;
  };
}

const ofCommonJs = once((native) => exposeScript(createNamespace(), native.__commonJs));

export const ofValue = once((native) => exposeScript(createNamespace(), native.default));

/** With the names of an `export *` that only running the source could tell. */
const ofModule = once((native) => {
  const namespace = markAsEsModule(createNamespace()) as ModuleExports;
  const passedOn = (native.__passedOn ?? []) as ModuleExports[];
  for (const source of [native, ...passedOn]) {
    for (const name of Object.getOwnPropertyNames(source)) {
      const isHidden = name === '__passedOn' || (name === 'default' && source !== native);
      if (!isHidden && !(name in namespace)) defineExport(namespace, name, () => source[name]);
    }
  }
  return namespace;
});

export const imported = (native: ModuleExports): ModuleExports =>
  '__commonJs' in native ? ofCommonJs(native) : ofModule(native);

const ofLibrary = once((native): unknown => {
  if (native.__esModule) return native;
  const isEsModule = Reflect.get(native, Symbol.toStringTag) === 'Module';
  const main = native.default;
  if (!isEsModule && main !== undefined) return main;
  const namespace = ofModule(native);
  if (typeof main !== 'function') return namespace;
  // Vite has only the ES build of a library such as axios, whose CommonJS build is the function itself.
  return new Proxy(main, {
    get: (target, name) => Reflect.get(name in namespace ? namespace : target, name),
  });
});

export function required(native: ModuleExports, kind: Target['kind']): unknown {
  if (kind === 'commonJs') return (native.__load as () => unknown)();
  if (kind === 'value') return native.default;
  return kind === 'library' ? ofLibrary(native) : ofModule(native);
}

function load(loaders: Loaders, specifier: string): unknown {
  if (!Object.hasOwn(loaders, specifier))
    throw new Error(errorInEnglish(fact('style.notFound', { specifier })));
  return loaders[specifier]?.();
}

export const requireFrom = (loaders: Loaders, folders: Record<string, string[]>): Require =>
  createRequire(
    (specifier) => load(loaders, specifier),
    (folder) => folders[folder] ?? [],
  );

export const importFrom =
  (loaders: Loaders) =>
  async (specifier: string): Promise<unknown> =>
    load(loaders, specifier);
