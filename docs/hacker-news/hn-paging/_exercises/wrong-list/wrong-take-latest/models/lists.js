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
    load: [
      function* ({ payload }, { call, put }) {
        const { type, page } = listOf(payload);
        const { list, total } = yield call(
          getStories,
          type,
          page,
        );
        const ids = list.map((story) => story.id);
        yield put({ type: 'items/save', payload: list });
        yield put({ type: 'save', payload: { ids, total } });
      },
      { type: 'takeLatest' },
    ],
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
