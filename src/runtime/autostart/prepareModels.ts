import { usesImmer } from '../../analysis/models/usesImmer';
import type { Files } from '../../protocol/program';
import { fact } from '../../protocol/sentences/fact';
import { evaluate } from '../modules/evaluate';
import type { ProgramHost } from '../programHost';
import type { ModuleExports } from '../run';
import type { startModels } from './startModels';

/** For a project with no entry. A model that does not load is reported, and the others still start. */
export async function prepareModels(
  files: Files,
  paths: string[],
  { loader, emit, reportError, reportModelError, locate }: ProgramHost,
): Promise<(() => Promise<void>) | undefined> {
  const link = (specifier: string) => loader.link({ specifier, bare: false });
  const failures = new Map<string, unknown>();
  const [part, linked] = await Promise.all([
    link('part:models'),
    Promise.all(paths.map((path) => link(`./${path}`).catch((error) => void failures.set(path, error)))),
  ]);

  function reportFailures(kind: 'compile' | 'runtime'): void {
    const failed = paths.filter((path) => failures.has(path));
    for (const error of new Set(failed.map((path) => failures.get(path)))) reportModelError(error, kind);
    // An error in a file that models import names that file, and none of them.
    const unnamed = failed.filter((path) => locate(failures.get(path))?.file !== path);
    if (unnamed.length === 0) return;
    emit({
      type: 'problem',
      kind,
      message: fact('models.notLoaded', { paths: unnamed }),
      isAboutModel: true,
    });
  }

  if (failures.size === paths.length) return void reportFailures('compile');

  return async () => {
    const modules: Record<string, ModuleExports> = {};
    for (const [index, path] of paths.entries()) {
      const record = linked[index];
      if (!record) continue;
      try {
        await evaluate(record);
        modules[path] = record.namespace;
      } catch (error) {
        failures.set(path, error);
      }
    }
    reportFailures('runtime');
    await evaluate(part);
    const started = (part.namespace.startModels as typeof startModels)(modules, {
      immer: usesImmer(files),
      onError: reportError,
      onFault: (message) => emit({ type: 'problem', kind: 'runtime', message, isAboutModel: true }),
    });
    if (started) emit({ type: 'models-started', ...started });
  };
}
