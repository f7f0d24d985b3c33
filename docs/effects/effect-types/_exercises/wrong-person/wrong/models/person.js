import { getUser } from '../services/users';

export default {
  namespace: 'person',
  state: { chosenId: null, details: null },
  reducers: {
    choose: (state, { id }) => ({ ...state, chosenId: id }),
    save: (state, { details }) => ({ ...state, details }),
  },
  effects: {
    show: [
      function* ({ id }, { call, put }) {
        yield put({ type: 'choose', id });
        const details = yield call(getUser, id);
        yield put({ type: 'save', details });
      },
      { type: 'throttle', ms: 300 },
    ],
  },
};
