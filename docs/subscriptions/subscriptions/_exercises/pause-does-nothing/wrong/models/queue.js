const getQueue = () =>
  fetch('/api/queue').then((reply) => reply.json());

const queue = {
  namespace: 'queue',
  state: { waiting: 0, paused: false },
  reducers: {
    save: (state, { waiting }) =>
      state.paused ? state : { ...state, waiting },
    toggle: (state) => ({ ...state, paused: !state.paused }),
  },
  effects: {
    *refresh(action, { call, put }) {
      const { waiting } = yield call(getQueue);
      yield put({ type: 'save', waiting });
    },
  },
  subscriptions: {
    timer({ dispatch }) {
      const timer = setInterval(() => {
        if (!queue.state.paused) dispatch({ type: 'refresh' });
      }, 300);
      return () => clearInterval(timer);
    },
  },
};

export default queue;
