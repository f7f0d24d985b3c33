import { openFeed } from '../services/feed';

export default {
  namespace: 'live',
  state: { connected: false },
  reducers: {
    status: (state, { payload: connected }) => ({ connected }),
  },
  effects: {
    *receive({ payload }, { put, select }) {
      const { id, descendants } = payload;
      const { items, router } = yield select();
      yield put({ type: 'items/update', payload });

      const { pathname } = router.location;
      const isOpen = pathname === `/item/${id}`;
      if (isOpen && descendants > items[id]?.descendants) {
        yield put({
          type: 'items/load',
          payload: { id },
          pathname,
        });
      }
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
