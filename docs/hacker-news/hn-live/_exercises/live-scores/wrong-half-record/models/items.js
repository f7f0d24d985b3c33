import { getComments, getItem } from '../services/hn';
import loadOn from '../utils/loadOn';
import { ITEM } from '../utils/paths';

// A tree of comments as a list of records.
const flatten = (thread) =>
  thread.flatMap(({ comments, ...comment }) => [
    comment,
    ...flatten(comments),
  ]);

// Every story and comment, by id: { 103: { id: 103, … } }
export default {
  namespace: 'items',
  state: {},
  reducers: {
    save(state, { payload: items }) {
      const next = { ...state };
      for (const item of items) next[item.id] = item;
      return next;
    },
    update(state, { payload: change }) {
      const item = state[change.id];
      return { ...state, [change.id]: { ...item, ...change } };
    },
  },
  effects: {
    *load({ payload: { id } }, { all, call, put }) {
      const [item, thread] = yield all([
        call(getItem, id),
        call(getComments, id),
      ]);
      const payload = [item, ...flatten(thread)];
      yield put({ type: 'save', payload });
    },
  },
  subscriptions: { route: loadOn(ITEM) },
};
