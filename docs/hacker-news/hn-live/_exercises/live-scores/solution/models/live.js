import { openFeed } from '../services/feed';

export default {
  namespace: 'live',
  state: { connected: false },
  reducers: {
    status: (state, { payload: connected }) => ({ connected }),
  },
  subscriptions: {
    feed({ dispatch }) {
      return openFeed({
        onUpdate: (payload) =>
          dispatch({ type: 'items/update', payload }),
        onStatus: (payload) =>
          dispatch({ type: 'status', payload }),
      });
    },
  },
};
