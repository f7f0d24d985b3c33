import { usesImmer } from '../../analysis/models/usesImmer';
import type { Files } from '../../protocol/program';
import { evaluate } from '../modules/evaluate';
import type { ProgramHost } from '../programHost';
import type { ModuleExports } from '../run';
import type { startModels } from './startModels';

/** For a project with no entry. A model that does not load is reported, and the others still start. */
export async function prepareModels(
  files: Files,
  paths: string[],
  { loader, emit, reportError }: ProgramHost,
): Promise<() => Promise<void>> {
  const link = (specifier: string) => loader.link({ specifier, bare: false });
  const [part, linked] = await Promise.all([
    link('part:models'),
    Promise.allSettled(paths.map((path) => link(`./${path}`))),
  ]);
  const failures = linked.filter((result) => result.status === 'rejected');
  if (failures[0] && failures.length === paths.length) throw failures[0].reason;

  return async () => {
    const modules: Record<string, ModuleExports> = {};
    for (const [index, result] of linked.entries()) {
      try {
        if (result.status === 'rejected') throw result.reason;
        await evaluate(result.value);
        modules[paths[index] ?? ''] = result.value.namespace;
      } catch (error) {
        reportError(error);
      }
    }
    await evaluate(part);
    const started = (part.namespace.startModels as typeof startModels)(modules, {
      immer: usesImmer(files),
      onError: reportError,
      onFault: (message) => emit({ type: 'problem', kind: 'runtime', message }),
    });
    if (started) emit({ type: 'models-started', ...started });
  };
}
