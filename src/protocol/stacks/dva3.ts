import { SAGA_0_16, SAGA_1 } from './sagaEditions';
import type { Stack } from './stack';

const OLD_ROUTER = {
  browserHistory: 'history',
  hashHistory: 'history',
  useRouterHistory: 'history',
  IndexRoute: 'indexRoute',
  IndexRedirect: 'indexRoute',
  IndexLink: 'indexRoute',
} as const;

export const dva3: Stack<'dva-3'> = {
  id: 'dva-3',
  home: '.',
  libraries: [
    { name: 'react', version: '19.3.1', subpaths: ['jsx-runtime', 'jsx-dev-runtime'] },
    { name: 'react-dom', version: '19.3.1', subpaths: ['client'], minify: true },
    {
      name: 'dva',
      version: '3.0.0-alpha.1',
      subpaths: ['router', 'saga', 'dynamic', 'fetch'],
      companions: ['redux', 'react-redux', 'history'],
    },
    { name: 'dva-core', version: '2.0.4', subpaths: ['saga'] },
    { name: 'dva-loading', version: '3.0.25' },
    { name: 'dva-immer', version: '1.0.2' },
    { name: 'redux', version: '4.2.1' },
    { name: 'react-redux', version: '7.2.9' },
    { name: 'redux-saga', version: '1.5.1', subpaths: ['effects'] },
    { name: 'history', version: '4.10.1' },
    // Shared, or dva's ConnectedRouter and its Route would each have a context of their own.
    { name: 'react-router', version: '5.3.4' },
    { name: 'react-router-dom', version: '5.3.4' },
    { name: 'prop-types', version: '15.8.1' },
    { name: 'create-react-class', version: '15.7.0' },
    { name: 'classnames', version: '2.5.1', subpaths: ['bind'] },
    { name: 'path-to-regexp', version: '9.0.1' },
    { name: 'redux-logger', version: '4.0.0' },
    { name: 'redux-thunk', version: '2.4.2' },
    { name: 'reselect', version: '5.3.0' },
    { name: 'axios', version: '1.22.0' },
    { name: 'apisauce', version: '3.2.2' },
    { name: 'reduxsauce', version: '1.2.1' },
    { name: 'typesafe-actions', version: '5.1.0' },
    { name: 'typed-redux-saga', version: '1.5.0' },
    { name: 'redux-form', version: '8.3.10' },
    {
      name: 'redux-saga-test-plan',
      version: '4.0.6',
      subpaths: ['matchers', 'providers'],
      companions: ['util'],
    },
    { name: '@opcjs/zoro', version: '3.0.4' },
  ],
  traits: {
    routerSlice: 'router',
    routerActions: { command: '@@router/CALL_HISTORY_METHOD', report: '@@router/LOCATION_CHANGE' },
    effectTypes: ['takeEvery', 'takeLatest', 'throttle', 'poll', 'watcher'],
    dvaSaga: SAGA_0_16,
    importedSaga: SAGA_1,
    removedExports: {
      react: { PropTypes: 'propTypes', createClass: 'createClass', createFactory: 'factory', DOM: 'factory' },
      'react-dom': {
        render: 'root',
        hydrate: 'root',
        unmountComponentAtNode: 'root',
        findDOMNode: 'findDOMNode',
      },
      'dva/router': OLD_ROUTER,
      'react-router-dom': OLD_ROUTER,
      history: { createHistory: 'history', useQueries: 'history', useBasename: 'history' },
      'path-to-regexp': { default: 'pathToRegexp' },
    },
  },
};
