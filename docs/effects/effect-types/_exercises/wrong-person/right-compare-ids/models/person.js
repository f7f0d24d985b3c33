import { getUser } from '../services/users';

export default {
  namespace: 'person',
  state: { chosenId: null, details: null },
  reducers: {
    choose: (state, { id }) => ({ ...state, chosenId: id }),
    save: (state, { details }) => ({ ...state, details }),
  },
  effects: {
    *show({ id }, { call, put, select }) {
      yield put({ type: 'choose', id });
      const details = yield call(getUser, id);
      const { person } = yield select();
      if (person.chosenId !== id) return;
      yield put({ type: 'save', details });
    },
  },
};
