import { openFeed } from '../services/feed';

export default {
  namespace: 'live',
  state: { connected: false },
  reducers: {
    status: (state, { payload: connected }) => ({ connected }),
  },
  effects: {
    *receive({ payload: change }, { put, select }) {
      const item = yield select(
        ({ items }) => items[change.id],
      );
      if (!item) return;
      const payload = [{ ...item, ...change }];
      yield put({ type: 'items/save', payload });
    },
  },
  subscriptions: {
    feed({ dispatch }) {
      return openFeed({
        onUpdate: (payload) =>
          dispatch({ type: 'receive', payload }),
        onStatus: (payload) =>
          dispatch({ type: 'status', payload }),
      });
    },
  },
};
