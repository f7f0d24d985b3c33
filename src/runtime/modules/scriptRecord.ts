import type { CompiledModule } from '../compile/compileModule';
import type { FileHooks } from '../compile/hooks';
import type { ModuleExports } from '../run';
import { createProcess } from './Libraries';
import { createNamespace, defineExport, exposeScript, markAsEsModule } from './namespace';
import type { ModuleRecord } from './record';

export interface ScriptHost {
  hooks: FileHooks;
  import(specifier: string): Promise<ModuleExports>;
  require(specifier: string): unknown;
}

export interface ScriptRecord extends ModuleRecord {
  compiled: CompiledModule;
  /** Declares its exports and hoists its functions. Its dependencies must be known, but need not have run. */
  instantiate(): void;
}

export function scriptRecord(path: string, compiled: CompiledModule, host: ScriptHost): ScriptRecord {
  const namespace = createNamespace();
  if (!compiled.commonJs) markAsEsModule(namespace);
  const module = { exports: {} as unknown };
  const imports: ModuleExports[] = [];
  const body = compiled
    .instantiate({
      ...host.hooks,
      __module: {
        imports,
        export: (getters) => {
          for (const name of Object.keys(getters).sort())
            defineExport(namespace, name, getters[name] as () => unknown);
        },
        import: (specifier) => host.import(String(specifier)),
        meta: { url: `file:///${path}`, env: { MODE: 'development', DEV: true, PROD: false } },
      },
      require: host.require,
      module,
      exports: module.exports,
      process: createProcess(),
      global: globalThis,
    })
    .call(undefined);

  const record: ScriptRecord = {
    name: path,
    compiled,
    namespace,
    exportsAre: compiled.commonJs ? 'unknown' : 'checked',
    dependencies: [],
    stars: [],
    mayExportType: compiled.mayExportType,
    instantiate() {
      imports.push(...record.dependencies.map((dependency) => dependency.record.namespace));
      record.stars = compiled.stars.flatMap((index) => record.dependencies[index]?.record ?? []);
      void body.next();
    },
    execute() {
      const step = body.next();
      if (compiled.commonJs) exposeScript(namespace, module.exports);
      return step instanceof Promise ? step.then(() => {}) : undefined;
    },
    required: () => (compiled.commonJs ? module.exports : namespace),
  };
  return record;
}
