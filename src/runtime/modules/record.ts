import type { ImportRequest } from '../compile/moduleSyntax';
import type { ModuleExports } from '../run';
import { createNamespace, exposeCommonJs } from './namespace';

/** One module in one run. */
export interface ModuleRecord {
  /** A path, or a library's specifier. */
  name: string;
  namespace: ModuleExports;
  /** `checked` exports are known before it runs; a library's are known only after. */
  exportsAre: 'checked' | 'library' | 'unknown';
  dependencies: { request: ImportRequest; record: ModuleRecord }[];
  /** The modules that it passes on with `export *`. */
  stars: ModuleRecord[];
  mayExportType?(name: string): boolean;
  /** Runs its own code. Only a module with top-level `await` returns a promise. */
  execute(): void | Promise<void>;
  /** What `require` gives for it. */
  required(): unknown;
  outcome?: { pending?: Promise<void> } | { error: unknown };
}

/** A module that is just a value: a library, JSON, the class names of a style sheet. */
export function valueRecord(
  name: string,
  exportsAre: ModuleRecord['exportsAre'],
  produce: () => unknown,
): ModuleRecord {
  const namespace = createNamespace();
  let value: unknown;
  return {
    name,
    namespace,
    exportsAre,
    dependencies: [],
    stars: [],
    execute() {
      value = produce();
      exposeCommonJs(namespace, value);
    },
    required: () => value,
  };
}
