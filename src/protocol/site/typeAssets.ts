import type { StackId } from '../stacks/list';

/** Everything that TypeScript needs to know besides the reader's files. Gathered when the site is built. */
export interface Declarations {
  /** Text by path. Every path is under `/node_modules/`. */
  files: Record<string, string>;
  /** The files that every program includes. */
  roots: string[];
  /** The file behind each specifier that the reader can import. */
  libraries: Record<string, string>;
  /** For each file, the file behind each specifier that it imports. */
  imports: Record<string, Record<string, string>>;
}

/** The names that each importable library exports at run time. */
export type LibraryExports = Record<string, string[]>;

/** The worker serves every stack; the other two are made for each. */
export type TypeAssetName = 'worker' | `${'declarations' | 'exports'}.${StackId}`;

/** The global data of the plugin: hashed files, relative to the site's base URL. */
export type TypeAssets = Record<TypeAssetName, string>;

export const TYPES_PLUGIN = 'type-assets';

export const STANDARD_LIBRARY_FOLDER = '/node_modules/typescript/lib';
