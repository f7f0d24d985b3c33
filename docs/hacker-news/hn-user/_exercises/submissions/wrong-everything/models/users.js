import { getItem, getUser } from '../services/hn';
import loadOn from '../utils/loadOn';
import { USER } from '../utils/paths';

// Every user, by name: { kenji_s: { id: 'kenji_s', … } }
export default {
  namespace: 'users',
  state: {},
  reducers: {
    save: (state, { payload: user }) => ({
      ...state,
      [user.id]: user,
    }),
  },
  effects: {
    *load({ payload: { id } }, { all, call, put, select }) {
      const user = yield call(getUser, id);
      yield put({ type: 'save', payload: user });

      const stories = yield all(
        user.submitted.map((story) => call(getItem, story)),
      );
      yield put({ type: 'items/save', payload: stories });
    },
  },
  subscriptions: { route: loadOn(USER) },
};
