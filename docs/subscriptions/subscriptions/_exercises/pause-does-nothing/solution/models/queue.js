const getQueue = () =>
  fetch('/api/queue').then((reply) => reply.json());

const queue = {
  namespace: 'queue',
  state: { waiting: 0, paused: false },
  reducers: {
    save: (state, { waiting }) => ({ ...state, waiting }),
    toggle: (state) => ({ ...state, paused: !state.paused }),
  },
  effects: {
    *refresh(action, { call, put, select }) {
      const paused = yield select((all) => all.queue.paused);
      if (paused) return;
      const { waiting } = yield call(getQueue);
      yield put({ type: 'save', waiting });
    },
  },
  subscriptions: {
    timer({ dispatch }) {
      const timer = setInterval(() => {
        dispatch({ type: 'refresh' });
      }, 300);
      return () => clearInterval(timer);
    },
  },
};

export default queue;
