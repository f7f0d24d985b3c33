import { openFeed } from '../services/feed';

export default {
  namespace: 'live',
  state: { connected: false },
  reducers: {
    status: (state, { payload: connected }) => ({ connected }),
  },
  subscriptions: {
    feed({ dispatch }) {
      // Open the feed, and return the way to close it.
    },
  },
};
