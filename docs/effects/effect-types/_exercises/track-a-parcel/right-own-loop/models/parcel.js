import { delay } from 'dva/saga';
import { getParcel } from '../services/parcel';

export default {
  namespace: 'parcel',
  state: 'Unknown',
  reducers: {
    save: (state, { place }) => place,
  },
  effects: {
    locate: [
      function* ({ on }, { call, put }) {
        while (on) {
          const { place } = yield call(getParcel);
          yield put({ type: 'save', place });
          yield call(delay, 300);
        }
      },
      { type: 'takeLatest' },
    ],
  },
};
