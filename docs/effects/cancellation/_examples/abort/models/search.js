import { findCities } from '../services/cities';

function* find({ text }, { call, cancelled, put }) {
  const controller = new AbortController();
  try {
    const { signal } = controller;
    const answer = yield call(findCities, text, signal);
    yield put({ type: 'save', payload: answer });
  } finally {
    if (yield cancelled()) controller.abort();
  }
}

export default {
  namespace: 'search',
  state: { query: '', results: [] },
  reducers: {
    save: (state, { payload }) => payload,
  },
  effects: {
    find: [find, { type: 'takeLatest' }],
  },
};
