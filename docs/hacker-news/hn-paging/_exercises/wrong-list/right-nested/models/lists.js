import { matchPath } from 'dva/router';
import { getStories } from '../services/hn';
import { LIST, listOf } from '../utils/paths';

export default {
  namespace: 'lists',
  state: {},
  reducers: {
    save: (state, { payload: { type, page, ...list } }) => ({
      ...state,
      [type]: { ...state[type], [page]: list },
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
      const ids = list.map((story) => story.id);
      yield put({ type: 'items/save', payload: list });
      yield put({
        type: 'save',
        payload: { type, page, ids, total },
      });
    },
  },
  subscriptions: {
    route({ history, dispatch }) {
      return history.listen(({ pathname }) => {
        const match = matchPath(pathname, {
          path: LIST,
          exact: true,
        });
        if (match)
          dispatch({ type: 'load', payload: match.params });
      });
    },
  },
};
