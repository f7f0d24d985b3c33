import { getComments, getItem } from '../services/hn';
import loadOn from '../utils/loadOn';
import { ITEM } from '../utils/paths';

function flatten(thread) {
  const waiting = [...thread];
  const records = [];
  while (waiting.length > 0) {
    const { comments, ...comment } = waiting.pop();
    records.push(comment);
    waiting.push(...comments);
  }
  return records;
}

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
