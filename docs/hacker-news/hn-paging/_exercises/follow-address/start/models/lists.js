import { matchPath } from 'dva/router';
import { getStories } from '../services/hn';
import { LIST, listOf } from '../utils/paths';

export default {
  namespace: 'lists',
  state: { ids: null, total: 0 },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    *load(action, { call, put }) {
      const { list } = yield call(getStories, 'top', 1);
      const ids = list.map((story) => story.id);
      yield put({ type: 'items/save', payload: list });
      yield put({ type: 'save', payload: { ids } });
    },
  },
  subscriptions: {
    route({ history, dispatch }) {
      return history.listen(({ pathname }) => {
        // Load the list that this address stands for, if any.
      });
    },
  },
};
