/** A dva app around one model, with `view` as the body of its connected component. */
export const dvaApp = (
  model: string,
  view: string,
  options = '',
): string => `import dva, { connect } from 'dva';
import { delay } from 'dva/saga';
import { useEffect } from 'react';
const app = dva({ ${options} });
app.model(${model});
const View = connect((state) => state)(({ dispatch, ...state }) => { ${view} });
app.router(() => <View />);
app.start('#root');`;

export const COUNTER = dvaApp(
  `{
  namespace: 'count',
  state: { value: 0 },
  reducers: { add: (state, { payload = 1 }) => ({ value: state.value + payload }) },
  effects: {
    *addLater(_, { call, put }) {
      console.log('effect ran');
      const amount = yield call(function lookUp(n) { return Promise.resolve(n * 2); }, 5);
      yield put({ type: 'add', payload: amount });
    },
  },
}`,
  `return <>
    <output>{state.count.value}</output>
    <button onClick={() => dispatch({ type: 'count/add' })}>Add</button>
    <button onClick={() => dispatch({ type: 'count/addLater' })}>Later</button>
  </>;`,
);

/** Two pages; the second loads on mount and by a subscription, and its list is changed in place. */
export const ROUTED = `import dva, { connect } from 'dva';
import { Link, Route, routerRedux } from 'dva/router';
import { useEffect } from 'react';
const app = dva({ onStateChange: () => console.info('saved') });
app.model({
  namespace: 'users',
  state: { names: [] },
  reducers: { add(state, { name }) { state.names.push(name); return { ...state }; } },
  effects: { *load({ name }, { put }) { console.log('load', name); yield put({ type: 'add', name }); } },
  subscriptions: {
    route: ({ history, dispatch }) =>
      history.listen(({ pathname }) => pathname === '/users' && dispatch({ type: 'load', name: 'Ada' })),
  },
});
const Users = connect((state) => state.users && { ...state.users, size: state.users.names.length })(
  ({ names, dispatch }) => {
    useEffect(() => void dispatch({ type: 'users/load', name: 'Lin' }), []);
    return <>
      <h1>Users: {names.toSorted().join()}</h1>
      <button onClick={() => dispatch(routerRedux.push('/'))}>Leave</button>
    </>;
  },
);
app.router(({ history }) => (
  <routerRedux.ConnectedRouter history={history}>
    <Route exact path="/" render={() => <h1><Link to="/users">Home</Link></h1>} />
    <Route path="/users" component={Users} />
  </routerRedux.ConnectedRouter>
));
app.start('#root');`;
