import { openChat } from '../services/chat';

function* read({ call, put, take }) {
  const channel = yield call(openChat);
  try {
    while (true) {
      const line = yield take(channel);
      yield put({ type: 'receive', line });
    }
  } finally {
    channel.close();
  }
}

function* join(action, helpers) {
  const { call, put, race, take } = helpers;
  yield put({ type: 'enter' });
  const { left } = yield race({
    left: take('leave'),
    closed: call(read, helpers),
  });
  // The server hung up first.
  if (!left) yield put({ type: 'leave' });
}

export default {
  namespace: 'chat',
  state: { joined: false, lines: [] },
  reducers: {
    enter: () => ({ joined: true, lines: [] }),
    leave: (state) => ({ ...state, joined: false }),
    receive: (state, { line }) => ({
      ...state,
      lines: [...state.lines, line].slice(-4),
    }),
  },
  effects: { join },
};
