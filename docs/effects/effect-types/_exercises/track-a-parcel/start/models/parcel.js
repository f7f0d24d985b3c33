import { getParcel } from '../services/parcel';

export default {
  namespace: 'parcel',
  state: 'Unknown',
  reducers: {
    save: (state, { place }) => place,
  },
  effects: {
    *locate(action, { call, put }) {
      const { place } = yield call(getParcel);
      yield put({ type: 'save', place });
    },
  },
};
