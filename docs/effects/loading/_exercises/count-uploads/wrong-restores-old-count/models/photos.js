import { upload } from '../services/photos';

export default {
  namespace: 'photos',
  state: { uploading: 0, done: [] },
  reducers: {
    set: (s, { n }) => ({ ...s, uploading: n }),
    saved: (state, { name }) => ({
      ...state,
      done: [...state.done, name],
    }),
  },
  effects: {
    *upload({ name }, { call, put, select }) {
      const n = yield select((s) => s.photos.uploading);
      yield put({ type: 'set', n: n + 1 });
      try {
        yield call(upload, name);
        yield put({ type: 'saved', name });
      } finally {
        yield put({ type: 'set', n });
      }
    },
  },
};
