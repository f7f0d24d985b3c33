import { stackOf, type StackId } from '../../../protocol/stacks/list';
import { libraryFor, type Stack } from '../../../protocol/stacks/stack';
import { findModelFiles, usesImmer } from '../../../protocol/models';
import { findMockFiles, usesPracticeServer } from '../../../protocol/practiceServer';
import { findEntry, isScript, isTestFile, type Program } from '../../../protocol/program';

const PACKAGE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)[^'"\n]*['"]/g;
const JSX = /<\/[\w.]*>|\/>/;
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

export function survey(program: Program): Survey {
  const { kind, files } = program;
  const stack = stackOf(program);
  const paths = Object.keys(files);
  const code = paths.flatMap((path) => (isScript(path) ? (files[path] ?? '') : [])).join('\n');
  const entry = findEntry(files);
  const hasTests = paths.some(isTestFile);
  const models = entry || hasTests ? [] : findModelFiles(files);
  const packages = new Set([
    ...[...code.matchAll(PACKAGE_IMPORT)].map(([, name = '']) => name),
    ...(kind !== 'project' || JSX.test(code) ? ['react', 'react-dom'] : []),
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
    draws: kind !== 'project' || models.length > 0 || DRAWS.test(code),
    hasTests,
    hasLess: paths.some((path) => path.endsWith('.less')),
    libraries: [...packages].filter((name) => libraryFor(stack, name)),
    otherPackages: [...packages].filter((name) => !libraryFor(stack, name)),
  };
}
