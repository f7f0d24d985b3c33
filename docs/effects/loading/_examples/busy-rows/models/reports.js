import { buildReport } from '../services/reports';

export default {
  namespace: 'reports',
  state: { building: [] },
  reducers: {
    started: ({ building }, { name }) => ({
      building: [...building, name],
    }),
    ended: ({ building }, { name }) => ({
      building: building.filter((other) => other !== name),
    }),
  },
  effects: {
    *build({ name }, { call, put }) {
      yield put({ type: 'started', name });
      try {
        yield call(buildReport, name);
      } finally {
        yield put({ type: 'ended', name });
      }
    },
  },
};
