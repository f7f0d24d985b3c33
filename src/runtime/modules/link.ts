import { isTypeScript } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { CompileError } from '../compile/CompileError';
import { note } from '../note';
import { inTurn } from './inTurn';
import { defineExport } from './namespace';
import type { ModuleRecord } from './record';
import { nearest } from './resolve';

/** Copies the names behind `export *`. A module's own names win, and `default` is never passed on. */
export function linkStars(record: ModuleRecord): void {
  for (const source of withStars(record).slice(1)) {
    for (const name of Object.keys(source.namespace)) {
      if (name === 'default' || name in record.namespace) continue;
      defineExport(record.namespace, name, () => source.namespace[name]);
    }
  }
}

function withStars(record: ModuleRecord): ModuleRecord[] {
  const sources = new Set([record]);
  for (const source of sources) source.stars.forEach((next) => sources.add(next));
  return [...sources];
}

const hasOnlyCheckedExports = (record: ModuleRecord): boolean =>
  withStars(record).every(({ exportsAre }) => exportsAre === 'checked');

/** A library's types are not known here, so any name that TypeScript takes from one may be a type. */
const mayBeType = (name: string, source: ModuleRecord, importer: string): boolean =>
  source.exportsAre === 'library'
    ? isTypeScript(importer)
    : withStars(source).some((record) => record.mayExportType?.(name));

const MOST_LISTED = 20;

function listExports(names: string[]): Fact | undefined {
  if (names.length > MOST_LISTED)
    return fact('import.exportsAndMore', { names: names.slice(0, MOST_LISTED) });
  return names.length > 0 ? fact('import.exports', { names }) : undefined;
}

function explainMissingExport(specifier: string, name: string, { namespace }: ModuleRecord): Fact {
  const names = Object.keys(namespace).filter((other) => other !== 'default');
  if (name === 'default') return inTurn(fact('import.noDefault', { specifier }), listExports(names));

  const missing = fact('import.noName', { specifier, name });
  const guess = nearest(name, names);
  if (guess) return inTurn(missing, fact('import.didYouMean', { name: guess }));
  return inTurn(missing, listExports(names), 'default' in namespace ? fact('import.hasDefault') : undefined);
}

function* missingImports(
  record: ModuleRecord,
  isKnown: (source: ModuleRecord) => boolean,
): Generator<{ error: CompileError; specifier: string; name: string }> {
  for (const { request, record: source } of record.dependencies) {
    const missing = request.names.filter((name) => !(name in source.namespace));
    if (missing.length === 0 || !isKnown(source)) continue;
    for (const name of missing) {
      if (request.passedOn?.includes(name) && mayBeType(name, source, record.name)) continue;
      const location = { file: record.name, line: request.line };
      const { specifier } = request;
      yield {
        error: new CompileError(explainMissingExport(specifier, name, source), location),
        specifier,
        name,
      };
    }
  }
}

/** As in a browser, importing a name that a file lacks is an error before anything runs. */
export function checkFileImports(record: ModuleRecord): void {
  for (const { error } of missingImports(record, hasOnlyCheckedExports)) throw error;
}

/** As with webpack, a name that a library lacks is a warning, and its value is undefined. */
export function warnOfLibraryImports(record: ModuleRecord): void {
  for (const { error, specifier, name } of missingImports(
    record,
    ({ exportsAre }) => exportsAre === 'library',
  )) {
    const values = {
      file: record.name,
      line: error.location?.line ?? 0,
      problem: error.words,
      specifier,
      name,
    };
    note('warn', fact('import.libraryLacks', values));
  }
}
