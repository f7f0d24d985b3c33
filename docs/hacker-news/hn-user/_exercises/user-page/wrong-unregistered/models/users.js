import { getUser } from '../services/hn';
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
    *load({ payload: { id } }, { call, put }) {
      const user = yield call(getUser, id);
      yield put({ type: 'save', payload: user });
    },
  },
  subscriptions: { route: loadOn(USER) },
};
