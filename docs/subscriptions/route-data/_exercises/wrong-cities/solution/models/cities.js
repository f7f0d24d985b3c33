import { match } from 'path-to-regexp';
import request from '../utils/request';

const matchCities = match('/cities/:start');
const search = (q) =>
  request(`/api/search?${new URLSearchParams({ q })}`);

export default {
  namespace: 'cities',
  state: [],
  reducers: {
    save: (state, { results }) => results,
  },
  effects: {
    load: [
      function* ({ start }, { call, put }) {
        const { results } = yield call(search, start);
        yield put({ type: 'save', results });
      },
      { type: 'takeLatest' },
    ],
  },
  subscriptions: {
    setup({ dispatch, history }) {
      return history.listen(({ pathname }) => {
        const found = matchCities(pathname);
        if (!found) return;
        dispatch({ type: 'load', start: found.params.start });
      });
    },
  },
};
