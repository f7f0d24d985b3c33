import { buffers, END, eventChannel } from 'dva/saga';
import { sendPlace } from '../services/places';

function* follow({ call, put, take }) {
  // Read positions from a channel, and send them.
}

export default {
  namespace: 'courier',
  state: { sharing: false, place: null },
  reducers: {
    start: (state) => ({ ...state, sharing: true }),
    stop: (state) => ({ ...state, sharing: false }),
    sent: (state, { place }) => ({ ...state, place }),
  },
  effects: {
    *share(action, helpers) {
      const { call, put, race, take } = helpers;
      yield put({ type: 'start' });
      const { stopped } = yield race({
        stopped: take('stop'),
        ended: call(follow, helpers),
      });
      if (!stopped) yield put({ type: 'stop' });
    },
  },
};
