// What a page asks about code that is being edited. It brings the parser, so load it with `import()`.
import type { Files } from '../protocol/program';
import { Codebase } from './Codebase';
import { exportedTypesOf } from './exports';
import { findModelFiles, findModels } from './models/findModels';
import type { Model } from './models/readModel';
import { parseDraft } from './syntax/parseDraft';

export const modelsIn = (files: Files): Model[] => findModels(new Codebase(files, parseDraft));

export const modelFilesIn = (files: Files): string[] => findModelFiles(new Codebase(files, parseDraft));

/** What `importer` can write in the braces of `import { … } from specifier`. */
export function namesOfferedBy(files: Files, specifier: string, importer: string): string[] {
  const codebase = new Codebase(files, parseDraft);
  const path = codebase.resolve(specifier, importer) ?? '';
  const module = codebase.moduleOf(path);
  if (module.kind !== 'object') return [];
  const names = new Set([...module.members.keys(), ...exportedTypesOf(path, files[path] ?? '')]);
  return [...names].filter((name) => name !== 'default');
}
