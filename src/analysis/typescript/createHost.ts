import ts from 'typescript';
import { sourceRoot, type Files } from '../../protocol/program';
import { COMPILER_OPTIONS } from './compilerOptions';
import { STANDARD_LIBRARY_FOLDER, type Declarations } from '../../protocol/site/typeAssets';

export const PROJECT_FOLDER = '/project/';

const isTyped = (path: string): boolean => /\.tsx?$/.test(path);

/** Shows TypeScript the declarations and the reader's current files as one file system. */
export function createHost(declarations: Declarations, getFiles: () => Files): ts.LanguageServiceHost {
  const projectText = (path: string): string | undefined => {
    const name = path.slice(PROJECT_FOLDER.length);
    return path.startsWith(PROJECT_FOLDER) && Object.hasOwn(getFiles(), name) ? getFiles()[name] : undefined;
  };
  const readFile = (path: string): string | undefined => projectText(path) ?? declarations.files[path];
  const fileExists = (path: string): boolean => readFile(path) !== undefined;

  function resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    const table = declarations.imports[importer] ?? declarations.libraries;
    const resolvedFileName = Object.hasOwn(table, specifier) ? table[specifier] : undefined;
    if (resolvedFileName) return { resolvedFileName, extension: ts.Extension.Dts };

    const path = specifier.replace(/^@\//, () => PROJECT_FOLDER + sourceRoot(getFiles()));
    if (!/^[./]/.test(path)) return undefined;
    return ts.resolveModuleName(path, importer, COMPILER_OPTIONS, { readFile, fileExists }).resolvedModule;
  }

  return {
    readFile,
    fileExists,
    getCompilationSettings: () => COMPILER_OPTIONS,
    getCurrentDirectory: () => PROJECT_FOLDER,
    useCaseSensitiveFileNames: () => true,
    getDefaultLibFileName: () => `${STANDARD_LIBRARY_FOLDER}/lib.d.ts`,
    getScriptFileNames: () => [
      ...declarations.roots,
      ...Object.keys(getFiles())
        .filter(isTyped)
        .map((path) => PROJECT_FOLDER + path),
    ],
    // Sandboxes take turns at the same paths, so a file's version is its text. The list of paths is part
    // of it because a new file changes what the imports of the others mean.
    getScriptVersion: (path) =>
      path.startsWith(PROJECT_FOLDER) ? `${Object.keys(getFiles())}\n${projectText(path)}` : '',
    getScriptSnapshot: (path) => {
      const text = readFile(path);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map(({ text }) => ({ resolvedModule: resolve(text, importer) })),
  };
}
