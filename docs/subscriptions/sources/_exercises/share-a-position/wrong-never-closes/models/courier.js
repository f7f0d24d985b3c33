import { buffers, END, eventChannel } from 'dva/saga';
import { sendPlace } from '../services/places';

function places(emit) {
  const { geolocation } = navigator;
  const id = geolocation.watchPosition(
    ({ coords: { latitude, longitude } }) =>
      emit({ latitude, longitude }),
    () => emit(END),
  );
  return () => geolocation.clearWatch(id);
}

function* follow({ call, put, take }) {
  const channel = eventChannel(places, buffers.sliding(1));
  while (true) {
    const place = yield take(channel);
    yield call(sendPlace, place);
    yield put({ type: 'sent', place });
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
