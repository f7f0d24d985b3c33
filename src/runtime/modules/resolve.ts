import { closest, distance } from 'fastest-levenshtein';
import { IMPORTABLE, LIBRARIES } from '../../protocol/libraries';
import { SCRIPT_EXTENSIONS, sourceRoot, type Files } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { inTurn } from './inTurn';

const EXTENSIONS = [...SCRIPT_EXTENSIONS, '.mjs', '.json'];

export const isFileSpecifier = (specifier: string): boolean => /^(\.{1,2}(\/|$)|@?\/)/.test(specifier);

function targetPath(files: Files, specifier: string, importer: string): string {
  let path = importer.slice(0, importer.lastIndexOf('/') + 1) + specifier;
  if (specifier.startsWith('@/')) path = sourceRoot(files) + specifier.slice(2);
  else if (specifier.startsWith('/')) path = specifier;

  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments.join('/');
}

/** The file that an import names, found as a bundler would find it. */
export function resolveFile(files: Files, specifier: string, importer: string): string | undefined {
  const path = targetPath(files, specifier, importer);
  const candidates = [
    path,
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => `${path && `${path}/`}index${extension}`),
    // TypeScript lets `./a.js` stand for a.ts.
    ...['.ts', '.tsx'].map((extension) => path.replace(/\.jsx?$/, extension)),
  ];
  return candidates.find((candidate) => Object.hasOwn(files, candidate));
}

function relativePath(importer: string, target: string): string {
  const from = importer.split('/').slice(0, -1);
  const to = target.split('/');
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return (from.length > 0 ? '../'.repeat(from.length) : './') + to.join('/');
}

/** The candidate that `name` is probably a slip for. */
export function nearest(name: string, candidates: string[]): string | undefined {
  if (candidates.length === 0) return undefined;
  const best = closest(name, candidates);
  return distance(name.toLowerCase(), best.toLowerCase()) <= Math.max(1, name.length / 3) ? best : undefined;
}

const withoutExtension = (path: string): string => path.replace(/\.[jt]sx?$/, '');
const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function explainMissing(files: Files, specifier: string, importer: string): Fact {
  const missing = fact('import.notFound', { specifier, importer });
  const others = Object.keys(files).filter((path) => path !== importer);
  const paths = others.map(withoutExtension);
  const suggest = (path: string): Fact =>
    inTurn(missing, fact('import.didYouMean', { name: relativePath(importer, path) }));

  if (isFileSpecifier(specifier)) {
    const wanted = withoutExtension(targetPath(files, specifier, importer));
    const match = nearest(wanted, paths) ?? paths.find((path) => baseName(path) === baseName(wanted));
    if (match) return suggest(match);
    return inTurn(
      missing,
      others.length > 0 ? fact('import.otherFiles', { files: others }) : fact('import.noOtherFiles'),
    );
  }
  const file =
    resolveFile(files, `./${specifier}`, importer) ?? resolveFile(files, `@/${specifier}`, importer);
  if (file) return suggest(withoutExtension(file));
  const library = nearest(specifier, IMPORTABLE);
  const available = fact('import.libraries', { libraries: LIBRARIES.map(({ name }) => name) });
  return inTurn(missing, library ? fact('import.didYouMean', { name: library }) : undefined, available);
}
