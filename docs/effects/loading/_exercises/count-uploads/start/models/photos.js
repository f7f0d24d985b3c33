import { upload } from '../services/photos';

export default {
  namespace: 'photos',
  state: { uploading: 0, done: [] },
  reducers: {
    saved: (state, { name }) => ({
      ...state,
      done: [...state.done, name],
    }),
  },
  effects: {
    *upload({ name }, { call, put }) {
      yield call(upload, name);
      yield put({ type: 'saved', name });
    },
  },
};
