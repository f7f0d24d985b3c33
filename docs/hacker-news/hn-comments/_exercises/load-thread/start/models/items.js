import { getComments, getItem } from '../services/hn';
import loadOn from '../utils/loadOn';
import { ITEM } from '../utils/paths';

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
      // Fetch the item and its comments, and save them all.
    },
  },
  subscriptions: { route: loadOn(ITEM) },
};
