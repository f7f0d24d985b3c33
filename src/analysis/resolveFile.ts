import { SCRIPT_EXTENSIONS, sourceRoot, type Files } from '../protocol/program';

const EXTENSIONS = [...SCRIPT_EXTENSIONS, '.mjs', '.json'];

export const isFileSpecifier = (specifier: string): boolean => /^(\.{1,2}(\/|$)|@?\/)/.test(specifier);

export function targetPath(files: Files, specifier: string, importer: string): string {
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
