import { isTypeScript } from '../../protocol/program';
import { sourceName, sourceUrlComment } from '../errors/stack';
import { evaluateNamed } from '../realm/evaluateNamed';
import type { ModuleExports } from '../run';
import { FILE_HOOKS, type FileHooks } from './hooks';
import { instrument } from './instrument';
import { isCommonJs, type ModuleShape } from './moduleSyntax';
import type { Dialect } from './toJavaScript';

/** What a module's code finds around it. */
export interface ModuleEnvironment extends FileHooks {
  __module: {
    imports: ModuleExports[];
    export(getters: Record<string, () => unknown>): void;
    import(specifier: unknown): Promise<ModuleExports>;
    meta: object;
  };
  require(specifier: string): unknown;
  module: { exports: unknown };
  exports: unknown;
  process: object;
  global: object;
}

/** The first step of a body declares its exports and hoists its functions; the second runs it. */
export type ModuleBody = Generator<void, void> | AsyncGenerator<void, void>;

export interface CompiledModule extends ModuleShape {
  commonJs: boolean;
  /** Whether a name that it does not export was in its text before the types were taken out. */
  mayExportType(name: string): boolean;
  instantiate(environment: ModuleEnvironment): () => ModuleBody;
}

const ENVIRONMENT = [...FILE_HOOKS, '__module', 'require', 'module', 'exports', 'process', 'global'];

/**
 * Compiles a script to a function. Native modules would need a URL for each edit, and a browser never
 * frees a module that it has loaded.
 */
export function compileModule(file: string, source: string, dialect?: Dialect): CompiledModule {
  const { unit, shape } = instrument(file, source, 'automatic', dialect);
  const holders = shape.imports.map((_, index) => `__import${index}`);
  const getters = [...shape.exports].map(([name, value]) => `[${JSON.stringify(name)}]:()=>${value}`);
  const code =
    `({${ENVIRONMENT.join()}})=>${shape.awaits ? 'async ' : ''}function*(){'use strict';` +
    `const [${holders.join()}]=__module.imports;__module.export({${getters.join()}});yield;` +
    `${unit.edits.toString()}\n}\n${sourceUrlComment(file)}`;

  const values = new Set(unit.scope.set.keys());
  return {
    ...shape,
    commonJs: isCommonJs(unit, shape),
    mayExportType: (name) =>
      isTypeScript(file) && !values.has(name) && source.split(/[^\p{L}\d$_]+/u).includes(name),
    instantiate: evaluateNamed(code, sourceName(file)) as CompiledModule['instantiate'],
  };
}
