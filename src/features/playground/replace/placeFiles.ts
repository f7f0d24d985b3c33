import { findEntry, sourceRoot, type Files } from '../../../protocol/program';
import type { Imported } from '../import/readSources';
import { areRivalEntries } from '../files/paths';

type Brought = Pick<Imported, 'files' | 'wrapper'>;

const PROJECT_FILE = /^(package\.json|\.umirc\.[jt]s|\.webpackrc(\.js)?)$/;
const EXPORTS = /^\s*export\b|\bmodule\.exports\b/m;
const STARTS_APP = /\bapp\.start\(|\bdva\(|\bcreateRoot\(|^(ReactDOM\.)?render\(/m;

/** A project in itself, as opposed to a few files or one of a project's folders, such as `hooks`. */
export function isWholeProject({ files, wrapper }: Brought): boolean {
  const paths = Object.keys(files);
  if (sourceRoot(files) === 'src/' || paths.some((path) => PROJECT_FILE.test(path))) return true;
  const entry = findEntry(files);
  if (entry === undefined) return false;
  if (wrapper === '') return paths.some((path) => path.includes('/'));
  // The index of a part is there to be imported. That of a project starts something.
  const text = files[entry] ?? '';
  return STARTS_APP.test(text) || !EXPORTS.test(text);
}

/** The files under the folder that they came in, which imports will name. */
export const withWrapper = ({ files, wrapper }: Brought): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [wrapper + path, text]));

/**
 * Puts files into a project, over any of the same name: in its source root, unless their folder is one that the
 * project has only at the top. A new entry replaces the old one.
 */
export function addFiles(project: Files, added: Files): { files: Files; paths: string[] } {
  const root = sourceRoot(project);
  const folders = new Set(Object.keys(project).flatMap((path) => /^(src\/)?[^/]+\//.exec(path)?.[0] ?? []));
  const place = (path: string): string => {
    const folder = path.slice(0, path.indexOf('/') + 1);
    return folders.has(folder) && !folders.has(root + folder) ? path : root + path;
  };
  const placed = Object.entries(added).map(([path, text]) => [place(path), text] as const);
  const paths = placed.map(([path]) => path);
  const kept = Object.entries(project).filter(
    ([path]) => !paths.some((other) => other !== path && areRivalEntries(other, path)),
  );
  return { files: Object.fromEntries([...kept, ...placed]), paths };
}
