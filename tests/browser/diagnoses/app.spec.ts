import { app, describeDiagnosis, effect } from './cases';

const imports = "import { routerRedux } from 'dva/router';";

describeDiagnosis(
  'query-ignored',
  {
    'a push in an effect': [
      effect("yield put(routerRedux.push({ pathname: '/a', query: { page: 2 } })); // ←", { imports }),
      "`search: '?page=2'`",
    ],
    'a replace from outside': [
      app({ imports, then: "dispatch(routerRedux.replace({ query: { q: 'a b' } })); // ←" }),
      '`routerRedux.replace`',
    ],
  },
  {
    'search, with or without a query beside it': effect(
      `
    yield put(routerRedux.push({ pathname: '/a', query: {}, state: { query: 1 } }));
    yield put(routerRedux.push({ pathname: '/a', search: '?page=2', query: { page: 2 } }));
    yield put(routerRedux.push('/a?query=1'));
    yield put({ type: 'save', query: { page: 2 } });`,
      { imports },
    ),
  },
);

const AGAIN = "{ namespace: 'todos', state: 0 }";

describeDiagnosis(
  'duplicate-namespace',
  {
    'a second model before the start': [app({ setup: `app.model(${AGAIN}); // ←` }), 'a model named `todos`'],
    'one after it, with the error caught': [
      app({ then: `for (const n of [1, 2]) try { app.model(${AGAIN}); } catch {} // ←` }),
      '`todos`',
    ],
  },
  {
    'replaceModel, unmodel and a second app': app({
      then: `app.replaceModel(${AGAIN}); app.unmodel('todos'); app.model(${AGAIN}); dva().model(${AGAIN});`,
    }),
  },
);

describeDiagnosis(
  'outdated-api',
  {
    'React.PropTypes': [
      "import React from 'react';\nconst types = { a: React.PropTypes.string }; // ←",
      "'prop-types'",
    ],
    'PropTypes as an import': [
      "import React, { PropTypes } from 'react'; // ←\nconst types = { a: PropTypes.string };",
      "'prop-types'",
    ],
    'PropTypes taken from React': [
      "const React = require('react');\nconst { PropTypes } = React;\nPropTypes.func.isRequired; // ←",
      "'prop-types'",
    ],
    'createClass on a namespace': [
      "import * as R from 'react';\nR.createClass({}); // ←",
      '`create-react-class`',
    ],
    'ReactDOM.render': [
      "import ReactDOM from 'react-dom';\nReactDOM.render(<p />, document.body); // ←",
      '`createRoot(container)`',
    ],
    'browserHistory, where nothing fails': [
      app({
        imports: "import { browserHistory } from 'dva/router'; // ←",
        options: 'history: browserHistory',
      }),
      '`browserHistory` belongs',
    ],
    'hashHistory on the router': [
      app({ imports: "import * as router from 'dva/router';", options: 'history: router.hashHistory' }),
      '`hashHistory` belongs',
    ],
    IndexRoute: ["import { IndexRoute } from 'dva/router'; // ←\nconst route = <IndexRoute />;", '`exact`'],
    'the default export of path-to-regexp': [
      "import pathToRegexp from 'path-to-regexp'; // ←\npathToRegexp('/a');",
      '`match(pattern)(pathname)`',
    ],
  },
  {
    'feature detection': `import React, { createClass } from 'react';
    console.log(React.PropTypes, typeof React.createClass, 'PropTypes' in React, createClass);
    if (React.createClass) React.createClass({});
    const types = React.PropTypes?.string;`,
    'the same names from the right places': app({
      imports: `import PropTypes from 'prop-types'; import createClass from 'create-react-class'; import { createBrowserHistory } from 'history';
      const browserHistory = createBrowserHistory(); // not React.PropTypes.string
      createClass({ propTypes: { a: PropTypes.string }, render: () => null });`,
      options: 'history: browserHistory',
    }),
  },
);
