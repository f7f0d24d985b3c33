import { Codebase } from '../../../analysis/Codebase';
import { importsOf, packageOf } from '../../../analysis/imports';
import { findModelFiles } from '../../../analysis/models/findModels';
import { usesImmer } from '../../../analysis/models/usesImmer';
import { codeOnly } from '../../../analysis/skim/tokens';
import { parseDraft } from '../../../analysis/syntax/parseDraft';
import { JSX_CALL, parseScript } from '../../../analysis/syntax/parseScript';
import { Script } from '../../../analysis/syntax/Script';
import { stackOf, type StackId } from '../../../protocol/stacks/list';
import { libraryFor, type Stack } from '../../../protocol/stacks/stack';
import {
  findMockFiles,
  isMockCode,
  MOCK_HELPER_PACKAGES,
  usesPracticeServer,
} from '../../../protocol/practiceServer';
import { findEntry, isTestFile, isTypeScript, type Program } from '../../../protocol/program';

const DRAWS = /\bdocument\.|\bcreateRoot\b|\.start\(\s*['"`]/;

/** What a program needs around it to run as a project. */
export interface Survey {
  kind: Program['kind'];
  stack: Stack<StackId>;
  entry?: string;
  /** The models to start, when there is no entry. */
  models: string[];
  immer: boolean;
  server: boolean;
  mocks: string[];
  draws: boolean;
  hasTests: boolean;
  hasLess: boolean;
  /** The packages that it imports: those that the site has, and the others. */
  libraries: string[];
  otherPackages: string[];
}

const packagesOf = (script: Script): string[] =>
  importsOf(script)
    .flatMap(({ specifier }) => packageOf(specifier) ?? [])
    .filter((name) => !(isMockCode(script.path) && MOCK_HELPER_PACKAGES.includes(name)));

/** TypeScript drops an import whose names are all types. */
function withoutTypeImports(script: Script): Script {
  const compiled = isTypeScript(script.path) && parseScript(script.path, script.text, false);
  return compiled instanceof Script ? compiled : script;
}

export function survey(program: Program): Survey {
  const { kind, files } = program;
  const stack = stackOf(program);
  const paths = Object.keys(files);
  const codebase = new Codebase(files, parseDraft);
  const scripts = codebase.scriptPaths.flatMap((path) => codebase.script(path) ?? []);
  const hasJsx = scripts.some((script) => script.all('Identifier').some(({ name }) => name === JSX_CALL));
  const entry = findEntry(files);
  const hasTests = paths.some(isTestFile);
  const models = entry || hasTests ? [] : findModelFiles(codebase);
  const packages = new Set([
    ...scripts.flatMap(packagesOf),
    ...(kind !== 'project' || hasJsx ? ['react', 'react-dom'] : []),
    ...(models.length > 0 ? ['dva', 'dva-loading', 'dva-immer'] : []),
  ]);

  return {
    kind,
    stack,
    entry,
    models,
    immer: usesImmer(files),
    server: usesPracticeServer(files),
    mocks: findMockFiles(files),
    draws:
      kind !== 'project' ||
      models.length > 0 ||
      scripts.some(({ path, text }) => DRAWS.test(codeOnly(path, text))),
    hasTests,
    hasLess: paths.some((path) => path.endsWith('.less')),
    libraries: [...packages].filter((name) => libraryFor(stack, name)),
    otherPackages: scripts
      .map(withoutTypeImports)
      .flatMap(packagesOf)
      .filter((name) => !libraryFor(stack, name)),
  };
}
