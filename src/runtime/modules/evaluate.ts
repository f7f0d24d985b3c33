import { linkStars, warnOfLibraryImports } from './link';
import type { ModuleRecord } from './record';

function execute(record: ModuleRecord): void | Promise<void> {
  // A library's names are known only now that it has run.
  linkStars(record);
  warnOfLibraryImports(record);
  return record.execute();
}

/**
 * Runs a module once, after its imports, in the language's order: with no pause between modules unless one
 * has a top-level `await`, and with a cycle's way back skipped.
 */
export function evaluate(record: ModuleRecord): Promise<void> | undefined {
  if (record.outcome) {
    if ('error' in record.outcome) throw record.outcome.error;
    return record.outcome.pending;
  }
  record.outcome = {};
  try {
    const waits = record.dependencies.flatMap((dependency) => evaluate(dependency.record) ?? []);
    const pending =
      waits.length > 0 ? Promise.all(waits).then(() => execute(record)) : execute(record) || undefined;
    record.outcome = { pending };
    void pending?.then(
      () => (record.outcome = {}),
      (error: unknown) => (record.outcome = { error }),
    );
    return pending;
  } catch (error) {
    record.outcome = { error };
    throw error;
  }
}
