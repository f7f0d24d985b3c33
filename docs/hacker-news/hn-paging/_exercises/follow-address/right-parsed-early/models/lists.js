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
    *load({ list: { type, page } }, { call, put }) {
      const { list, total } = yield call(
        getStories,
        type,
        page,
      );
      const ids = list.map((story) => story.id);
      yield put({ type: 'items/save', payload: list });
      yield put({ type: 'save', payload: { ids, total } });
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
          dispatch({
            type: 'load',
            list: listOf(match.params),
          });
      });
    },
  },
};
