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
      const next = { ...state, notify: { ...state.notify } };
      next.notify[channel] = { ...next.notify[channel] };
      const topics = next.notify[channel];
      topics[topic] = !topics[topic];
      return next;
    },
  },
};
