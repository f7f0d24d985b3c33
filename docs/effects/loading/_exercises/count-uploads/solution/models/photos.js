import { upload } from '../services/photos';

export default {
  namespace: 'photos',
  state: { uploading: 0, done: [] },
  reducers: {
    started: (state) => ({
      ...state,
      uploading: state.uploading + 1,
    }),
    ended: (state) => ({
      ...state,
      uploading: state.uploading - 1,
    }),
    saved: (state, { name }) => ({
      ...state,
      done: [...state.done, name],
    }),
  },
  effects: {
    *upload({ name }, { call, put }) {
      yield put({ type: 'started' });
      try {
        yield call(upload, name);
        yield put({ type: 'saved', name });
      } finally {
        yield put({ type: 'ended' });
      }
    },
  },
};
