import { getStories } from '../services/hn';
import loadOn from '../utils/loadOn';
import { LIST, listOf } from '../utils/paths';

// Each page of each list: { 'top/1': { ids, total } }
export default {
  namespace: 'lists',
  state: {},
  reducers: {
    save: (state, { payload: { key, ids, total } }) => ({
      ...state,
      [key]: { ids, total },
    }),
  },
  effects: {
    *load({ payload }, { call, put }) {
      const { type, page } = listOf(payload);
      const { list, total } = yield call(
        getStories,
        type,
        page,
      );
      const key = `${type}/${page}`;
      const ids = list.map((story) => story.id);
      yield put({ type: 'items/save', payload: list });
      yield put({ type: 'save', payload: { key, ids, total } });
    },
  },
  subscriptions: { route: loadOn(LIST) },
};
