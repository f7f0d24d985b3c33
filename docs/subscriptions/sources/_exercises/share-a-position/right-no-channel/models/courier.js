import { sendPlace } from '../services/places';

function* follow({ call, put }) {
  let newest = null;
  let failed = false;
  let wake = () => {};
  const id = navigator.geolocation.watchPosition(
    ({ coords }) => {
      newest = coords;
      wake();
    },
    () => {
      failed = true;
      wake();
    },
  );
  try {
    while (!failed) {
      if (!newest) {
        yield new Promise((resolve) => (wake = resolve));
        continue;
      }
      const { latitude, longitude } = newest;
      const place = { latitude, longitude };
      newest = null;
      yield call(sendPlace, place);
      yield put({ type: 'sent', place });
    }
  } finally {
    navigator.geolocation.clearWatch(id);
  }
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
