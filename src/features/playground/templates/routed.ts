import type { Files } from '../../../protocol/program';
import { request } from './request';

export const routed: Files = {
  'index.jsx': `import dva from 'dva';
import createLoading from 'dva-loading';
import { NavLink, Route, routerRedux } from 'dva/router';
import users from '@/models/users';
import Users from '@/routes/Users';

const { ConnectedRouter } = routerRedux;

const app = dva({
  onError: (error) => console.error(error),
});
app.use(createLoading());
app.model(users);
app.router(({ history }) => (
  <ConnectedRouter history={history}>
    <nav>
      <NavLink exact to="/">
        Home
      </NavLink>
      <NavLink to="/users">Users</NavLink>
    </nav>
    <Route exact path="/">
      <p>Open Users to load them from the server.</p>
    </Route>
    <Route path="/users" component={Users} />
  </ConnectedRouter>
));
app.start('#root');
`,
  'models/users.js': `import { queryUsers } from '@/services/users';

export default {
  namespace: 'users',
  state: { list: [], total: 0, page: 1, pageSize: 5 },
  reducers: {
    save: (state, { payload }) => ({ ...state, ...payload }),
  },
  effects: {
    *fetch({ payload: page }, { call, put }) {
      const payload = yield call(queryUsers, page);
      yield put({ type: 'save', payload });
    },
  },
  subscriptions: {
    setup: ({ history, dispatch }) =>
      history.listen(({ pathname, search }) => {
        if (pathname !== '/users') return;
        const page = new URLSearchParams(search).get('page');
        dispatch({ type: 'fetch', payload: page ?? 1 });
      }),
  },
};
`,
  'routes/Users.jsx': `import { connect } from 'dva';
import { Link } from 'dva/router';
import styles from './Users.less';

function Users({ list, total, page, pageSize, loading }) {
  return (
    <div className={styles.users} aria-busy={loading}>
      <ul>
        {list.map(({ id, name, city }) => (
          <li key={id}>
            {name} <small>{city}</small>
          </li>
        ))}
      </ul>
      {page > 1 && <Link to={\`?page=\${page - 1}\`}>Back</Link>}
      {page * pageSize < total && (
        <Link to={\`?page=\${page + 1}\`}>Next</Link>
      )}
    </div>
  );
}

export default connect(({ users, loading }) => ({
  ...users,
  loading: loading.models.users,
}))(Users);
`,
  'routes/Users.less': `.users {
  &[aria-busy='true'] {
    opacity: 0.5;
  }

  a {
    margin-right: 1em;
  }
}
`,
  'services/users.js': `import request from '@/utils/request';

export const queryUsers = (page) =>
  request(\`/api/users?page=\${page}\`);
`,
  'utils/request.js': request,
};
