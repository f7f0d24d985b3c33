import type { StackId } from './stacks/list';

/** Source text by path. Paths use `/` and have no leading `./` or `/`. */
export type Files = Record<string, string>;

/**
 * A `project` is ES modules with an entry. The snippet kinds are one file that react-live evaluates:
 * a single expression or component, or (`noInline`) statements that call `render`.
 */
export type ProgramKind = 'project' | 'snippet' | 'snippet-no-inline';

export interface Program {
  kind: ProgramKind;
  files: Files;
  /** The libraries that it runs on. Read it with `stackOf`, which knows the default. */
  stack?: StackId;
}

/** Here, so that a page can name the default without loading the stacks. */
export const DEFAULT_STACK_ID = 'dva-3';

export const SCRIPT_EXTENSIONS = ['.js', '.jsx', '.ts', '.tsx'] as const;

export const isScript = (path: string): boolean => /\.([cm]?js|jsx|tsx?)$/.test(path);

export const isTypeScript = (path: string): boolean => /\.tsx?$/.test(path);

export const isTestFile = (path: string): boolean => /\.test\.[jt]sx?$/.test(path);

/** The folder that `@/` stands for: `src/` when the project keeps its source there, else the top. */
export function sourceRoot(files: Files): '' | 'src/' {
  const hasTopEntry = SCRIPT_EXTENSIONS.some((extension) => Object.hasOwn(files, `index${extension}`));
  return !hasTopEntry && Object.keys(files).some((path) => path.startsWith('src/')) ? 'src/' : '';
}

export function findEntry(files: Files): string | undefined {
  const root = sourceRoot(files);
  return SCRIPT_EXTENSIONS.map((extension) => `${root}index${extension}`).find((path) =>
    Object.hasOwn(files, path),
  );
}
