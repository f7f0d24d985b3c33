import { buildReport } from '../services/reports';

export default {
  namespace: 'reports',
  state: [],
  reducers: {
    built: (state, { name }) => [...state, name],
  },
  effects: {
    *build({ name }, { call, put }) {
      yield call(buildReport, name);
      yield put({ type: 'built', name });
    },
  },
};
