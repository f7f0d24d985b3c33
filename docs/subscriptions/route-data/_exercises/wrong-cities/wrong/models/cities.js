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
    *load({ start }, { call, put }) {
      yield put({ type: 'save', results: [] });
      const { results } = yield call(search, start);
      yield put({ type: 'save', results });
    },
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
