import { closest, distance } from 'fastest-levenshtein';
import { isFileSpecifier, resolveFile, targetPath } from '../../analysis/resolveFile';
import type { Files } from '../../protocol/program';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { importableIn, type Stack } from '../../protocol/stacks/stack';
import { inTurn } from './inTurn';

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

export function explainMissing(
  { files, stack }: { files: Files; stack: Stack },
  specifier: string,
  importer: string,
): Fact {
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
  const library = nearest(specifier, importableIn(stack));
  const available = fact('import.libraries', { libraries: stack.libraries.map(({ name }) => name) });
  return inTurn(missing, library ? fact('import.didYouMean', { name: library }) : undefined, available);
}
