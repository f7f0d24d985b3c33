import type { StackId } from '../stacks/list';

/** What the frame's compiler imports. Every download runs it inside Vite. */
export const COMPILER_PACKAGES = [
  'acorn',
  'acorn-walk',
  'eslint-scope',
  'js-tokens',
  'magic-string',
  'sucrase',
];

export interface KitPackage {
  version: string;
  /** The importable libraries that it needs beside it. */
  peers: string[];
}

export interface KitStack {
  packages: Record<string, KitPackage>;
  /** The `overrides` that the stack is installed with, with versions written out. */
  overrides: object;
}

/** What a downloaded project takes from the site. The build writes it; the page reads it. */
export interface DownloadKit {
  stacks: Record<StackId, KitStack>;
  /** Supporting files, by name. */
  files: Record<string, string>;
}
