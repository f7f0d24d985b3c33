export interface Library {
  /** The npm package. */
  name: string;
  /** What can be imported besides the package itself, as in `router` for `dva/router`. */
  subpaths?: string[];
}

/** What a reader can import. To add one, install the package and add a line. */
export const LIBRARIES: Library[] = [
  { name: 'react', subpaths: ['jsx-runtime', 'jsx-dev-runtime'] },
  { name: 'react-dom', subpaths: ['client'] },
  { name: 'dva', subpaths: ['router', 'saga', 'dynamic', 'fetch'] },
  { name: 'dva-core', subpaths: ['saga'] },
  { name: 'dva-loading' },
  { name: 'dva-immer' },
  { name: 'redux' },
  { name: 'react-redux' },
  { name: 'redux-saga', subpaths: ['effects'] },
  { name: 'history' },
  // Shared, or dva's ConnectedRouter and its Route would each have a context of their own.
  { name: 'react-router' },
  { name: 'react-router-dom' },
  { name: 'prop-types' },
  { name: 'create-react-class' },
  { name: 'classnames', subpaths: ['bind'] },
  { name: 'path-to-regexp' },
  { name: 'redux-logger' },
  { name: 'redux-thunk' },
  { name: 'reselect' },
  { name: 'axios' },
  { name: 'apisauce' },
  { name: 'reduxsauce' },
  { name: 'typesafe-actions' },
  { name: 'typed-redux-saga' },
  { name: 'redux-form' },
  { name: 'redux-saga-test-plan', subpaths: ['matchers', 'providers'] },
  { name: '@opcjs/zoro' },
];

export const specifiersOf = ({ name, subpaths = [] }: Library): string[] => [
  name,
  ...subpaths.map((subpath) => `${name}/${subpath}`),
];

export const IMPORTABLE: string[] = LIBRARIES.flatMap(specifiersOf);

export const libraryFor = (specifier: string): Library | undefined =>
  LIBRARIES.find((library) => specifiersOf(library).includes(specifier));
