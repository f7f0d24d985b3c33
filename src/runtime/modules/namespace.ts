import { fact } from '../../protocol/sentences/fact';
import { errorInEnglish } from '../errors/errorInEnglish';
import { factError } from '../errors/factError';
import type { ModuleExports } from '../run';

export function createNamespace(): ModuleExports {
  return Object.defineProperty(Object.create(null) as ModuleExports, Symbol.toStringTag, { value: 'Module' });
}

/** Adds a live, read-only binding. */
export function defineExport(
  namespace: ModuleExports,
  name: string,
  get: () => unknown,
  enumerable = true,
): void {
  const set = (): never => {
    throw factError(fact('import.assigned', { name }), errorInEnglish, TypeError);
  };
  Object.defineProperty(namespace, name, { enumerable, configurable: true, get, set });
}

/** Shows CommonJS exports as a module, as bundlers do: they are the default, and their properties are names. */
export function exposeCommonJs(namespace: ModuleExports, exports: unknown): void {
  const source = (Object(exports) === exports ? exports : {}) as ModuleExports;
  for (const name of Object.getOwnPropertyNames(source)) {
    const isListed = Object.prototype.propertyIsEnumerable.call(source, name);
    if (name !== '__esModule') defineExport(namespace, name, () => source[name], isListed);
  }
  if (!source.__esModule) defineExport(namespace, 'default', () => exports);
}

/** Babel and webpack mark an ES module so, and code that calls `require` tests for it. */
export const markAsEsModule = (namespace: object): object =>
  Object.defineProperty(namespace, '__esModule', { value: true });

/** Also shows what the exports inherit or gain later, such as the methods of an instance. */
export function exposeScript(namespace: ModuleExports, exports: unknown): ModuleExports {
  exposeCommonJs(namespace, exports);
  return Object.setPrototypeOf(namespace, Object(exports)) as ModuleExports;
}
