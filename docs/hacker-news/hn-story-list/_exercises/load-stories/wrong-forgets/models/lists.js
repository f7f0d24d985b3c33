import { getStories } from '../services/hn';

export default {
  namespace: 'lists',
  state: { ids: null },
  reducers: {
    save: (state, { payload: { ids } }) => ({ ids }),
  },
  effects: {
    *load(action, { call, put }) {
      const { list } = yield call(getStories, 'top', 1);
      const ids = list.map((story) => story.id);
      yield put({ type: 'items/save', payload: list });
      yield put({ type: 'save', payload: { ids } });
    },
  },
};
