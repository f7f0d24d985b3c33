import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { DEFAULT_STACK } from '../../../protocol/stacks/list';
import { importableIn, type Stack } from '../../../protocol/stacks/stack';
import { COMPILER_OPTIONS } from '../../../analysis/typescript/compilerOptions';
import { STANDARD_LIBRARY_FOLDER, type Declarations } from '../../../protocol/site/typeAssets';
import { OWN_DECLARATIONS } from './folders';

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** Follows imports from TypeScript's standard library and from each importable library. */
export function gatherDeclarations(siteDir: string, stack: Stack = DEFAULT_STACK): Declarations {
  const importable = importableIn(stack);
  const ownFolder = path.join(siteDir, OWN_DECLARATIONS);
  const siteFile = path.join(siteDir, stack.home, 'index.ts');
  const result: Declarations = { files: {}, roots: [], libraries: {}, imports: {} };

  const virtualPath = (file: string): string =>
    (file.startsWith(ownFolder)
      ? `/node_modules/sandbox${file.slice(ownFolder.length)}`
      : file.slice(siteDir.length)
    )
      .split(path.sep)
      .join('/');

  function resolve(specifier: string, importer: string): string | undefined {
    // One of our own files takes the place of a library's, and can import the published one to add to it.
    const own = path.join(ownFolder, `${specifier}.d.ts`);
    if (!specifier.startsWith('.') && own !== importer && fs.existsSync(own)) return own;

    // `a>b` is the copy of b that a uses. Otherwise a program has one copy of each importable library.
    const [owner, nested] = specifier.split('>');
    const shared = importable.includes(specifier) ? siteFile : importer;
    const from = nested ? path.join(siteDir, stack.home, 'node_modules', `${owner}/index.ts`) : shared;
    const options = { ...COMPILER_OPTIONS, preserveSymlinks: true };
    const file = ts.resolveModuleName(nested ?? specifier, from, options, ts.sys).resolvedModule
      ?.resolvedFileName;
    return file && DECLARATION_FILE.test(file) ? path.normalize(file) : undefined;
  }

  const standardLibrary = (name: string): string => path.join(siteDir, STANDARD_LIBRARY_FOLDER, name);

  function include(file: string): string {
    const name = virtualPath(file);
    if (name in result.files) return name;
    const text = fs.readFileSync(file, 'utf8');
    const imports: Record<string, string> = {};
    result.files[name] = text;
    result.imports[name] = imports;

    const { importedFiles, referencedFiles, libReferenceDirectives } = ts.preProcessFile(text);
    for (const { fileName } of libReferenceDirectives) include(standardLibrary(`lib.${fileName}.d.ts`));
    for (const { fileName } of referencedFiles) include(path.resolve(path.dirname(file), fileName));
    for (const { fileName } of importedFiles) {
      const target = resolve(fileName, file);
      if (target) imports[fileName] = include(target);
    }
    return name;
  }

  for (const name of COMPILER_OPTIONS.lib ?? []) include(standardLibrary(name));
  result.roots.push(include(path.join(ownFolder, 'ambient.d.ts')));

  const untyped: string[] = [];
  for (const specifier of importable) {
    const file = resolve(specifier, siteFile);
    if (file) result.libraries[specifier] = include(file);
    else untyped.push(specifier);
  }
  // A library without declarations can still be imported, as `any`.
  const untypedFile = virtualPath(path.join(ownFolder, 'untyped.d.ts'));
  result.files[untypedFile] = untyped.map((specifier) => `declare module '${specifier}';`).join('\n');
  result.roots.push(untypedFile);
  return result;
}
