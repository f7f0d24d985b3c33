import { findEntry, sourceRoot, type Files } from '../../../protocol/program';
import type { Imported } from '../import/readSources';
import { areRivalEntries } from '../files/paths';

/** A folder or zip that is a project in itself, as opposed to a few files or a `models` folder. */
export function isWholeProject({ files, wrapper }: Pick<Imported, 'files' | 'wrapper'>): boolean {
  const hasFolders = Object.keys(files).some((path) => path.includes('/'));
  return (
    wrapper !== '' ||
    sourceRoot(files) === 'src/' ||
    Object.hasOwn(files, 'package.json') ||
    (hasFolders && findEntry(files) !== undefined)
  );
}

/** Puts files into a project's source root, over any of the same name. A new entry replaces the old one. */
export function addFiles(project: Files, added: Files): { files: Files; paths: string[] } {
  const root = sourceRoot(project);
  const placed = Object.entries(added).map(([path, text]) => [root + path, text] as const);
  const paths = placed.map(([path]) => path);
  const kept = Object.entries(project).filter(
    ([path]) => !paths.some((other) => other !== path && areRivalEntries(other, path)),
  );
  return { files: Object.fromEntries([...kept, ...placed]), paths };
}
