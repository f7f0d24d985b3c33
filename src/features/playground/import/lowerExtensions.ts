import { isFileSpecifier, resolveFile } from '../../../analysis/resolveFile';
import type { Files } from '../../../protocol/program';

/** The site and every bundler know these only in lower case, while Windows and macOS do not care. */
const CODE_EXTENSION = /\.(m?js|jsx|tsx?|json|css|less|svg)$/i;

export const lowerExtension = (path: string): string =>
  path.replace(CODE_EXTENSION, (extension) => extension.toLowerCase());

/** Renames `cart.JS` to `cart.js` unless that name is taken, and the imports that spell it out. */
export function lowerExtensions(files: Files): { files: Files; renamed: string[] } {
  const taken = new Set(Object.keys(files));
  const renamed = Object.keys(files).filter(
    (path) => !taken.has(lowerExtension(path)) && taken.add(lowerExtension(path)),
  );
  if (renamed.length === 0) return { files, renamed };

  const isRenamed = (specifier: string, importer: string): boolean =>
    isFileSpecifier(specifier) && renamed.includes(resolveFile(files, specifier, importer) ?? '');
  const entries = Object.entries(files).map(([path, text]) => [
    renamed.includes(path) ? lowerExtension(path) : path,
    text.replace(/(['"(])([.@/][^'"()\n]*)/g, (all, opening: string, specifier: string) =>
      isRenamed(specifier, path) ? opening + lowerExtension(specifier) : all,
    ),
  ]);
  return { files: Object.fromEntries(entries), renamed };
}
