import type { FormOf } from '../diagnosis';

export interface Library {
  /** The npm package. */
  name: string;
  /** Exact. A test holds it to what is installed. */
  version: string;
  /** What can be imported besides the package itself, as in `router` for `dva/router`. */
  subpaths?: string[];
  /** Packages that a download needs beside it, though it does not name them as peers. */
  companions?: string[];
  /** For a large library: it keeps only the names that its errors quote. The others keep all of theirs. */
  minify?: boolean;
}

/** How one line of redux-saga differs from another. */
export interface SagaEdition {
  /** An effect is `{ PUT: … }` when `keyed`, and `{ type: 'PUT', payload: … }` when `typed`. */
  effectShape: 'keyed' | 'typed';
  /** The name of the `put` that waits. */
  resolvingPut: string;
  /** Effect helpers that other editions have. */
  lacks: string[];
}

/** How stacks differ. Code asks for one of these, never for a version. */
export interface Traits {
  /** The key of the router's slice of the state. */
  routerSlice: string;
  /** What `routerRedux.push` and the like dispatch, and what the router dispatches once it has moved. */
  routerActions: { command: string; report: string };
  /** What an effect's `type` option may be. */
  effectTypes: string[];
  /** The redux-saga that dva runs, and the one that a program imports. */
  dvaSaga: SagaEdition;
  importedSaga: SagaEdition;
  /** By specifier, the names that it once exported, each with the advice that fits. */
  removedExports: Record<string, Record<string, FormOf<'outdated-api'>>>;
}

/** One set of libraries that work together. */
export interface Stack<Id extends string = string> {
  /** Links and saved edits hold it, so it never changes. */
  id: Id;
  /** The folder, from the project's top, whose package.json installs the libraries. */
  home: string;
  /** What a reader can import. To add one, install the package and add a line. */
  libraries: Library[];
  traits: Traits;
}

/** The specifier of dva's own redux-saga. As a separate bundle it can be traced without touching dva. */
export const DVA_SAGA = 'dva-core>redux-saga';

export const specifiersOf = ({ name, subpaths = [] }: Library): string[] => [
  name,
  ...subpaths.map((subpath) => `${name}/${subpath}`),
];

export const importableIn = ({ libraries }: Stack): string[] => libraries.flatMap(specifiersOf);

export const libraryFor = ({ libraries }: Stack, specifier: string): Library | undefined =>
  libraries.find((library) => specifiersOf(library).includes(specifier));
