export default {
  namespace: 'account',
  state: {
    profile: { name: 'Mei Lin' },
    notify: {
      email: { replies: false, news: false },
      phone: { replies: true, news: false },
    },
  },
  reducers: {
    toggle(state, { channel, topic }) {
      const topics = state.notify[channel];
      return {
        ...state,
        notify: {
          ...state.notify,
          [channel]: { ...topics, [topic]: !topics[topic] },
        },
      };
    },
  },
};
