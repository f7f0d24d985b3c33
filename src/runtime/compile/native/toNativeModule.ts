import type { ReadScript } from './readScript';
import { rewriteImports } from './rewriteImports';
import { declareRequire, rewriteDynamicImports } from './rewriteRequires';
import type { Surroundings } from './Target';

/** CommonJS runs when `require` is called, not when it is loaded. `runCommonJs` is its other half. */
const LOAD_ONCE =
  'export function __load() { if (!module) { module = { exports: (exports = {}) }; __run(); } return module.exports; }';

/** What `import` finds at the path of a CommonJS file, whose code is at `?lazy`. */
export const runCommonJs = (specifier: string): string =>
  `import { __load } from ${JSON.stringify(`${specifier}?lazy`)}; export var __commonJs = __load();`;

/** A script as a module that a browser runs as the frame would. Every line stays where it was. */
export async function toNativeModule(script: ReadScript, around: Surroundings): Promise<string> {
  const { unit, commonJs } = script;
  const imports = await rewriteImports(script, around);
  await rewriteDynamicImports(script, around);
  const { head, tail } = await declareRequire(script, around);
  const code = unit.edits.toString();
  const namesModule = unit.scope.through.some(({ identifier }) => identifier.name === 'module');

  const body = commonJs
    ? `var module, exports; ${LOAD_ONCE} function __run() {${head}${code}\n}`
    : `${namesModule ? 'var module = { exports: {} };' : ''}${head}${code}\n`;
  const whole = imports + body + tail;
  return whole.includes('__interop.')
    ? `import * as __interop from ${JSON.stringify(around.interop)};${whole}`
    : whole;
}
