import { uploadFile } from '../services/mail';

export default {
  namespace: 'files',
  state: { pending: 0, names: [] },
  reducers: {
    began: (state) => ({
      ...state,
      pending: state.pending + 1,
    }),
    ended: ({ pending, names }, { name, saved }) => ({
      pending: pending - 1,
      names: saved ? [...names, name] : names,
    }),
    clear: (state) => ({ ...state, names: [] }),
  },
  effects: {
    *upload({ name }, { call, put }) {
      yield put({ type: 'began' });
      const saved = yield call(uploadFile, name);
      yield put({ type: 'ended', name, saved });
    },
  },
};
