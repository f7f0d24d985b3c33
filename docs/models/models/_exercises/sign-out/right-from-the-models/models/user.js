import basket from './basket';
import notice from './notice';

const actions = [
  { type: `${notice.namespace}/show`, text: 'See you soon' },
  { type: `${basket.namespace}/clearLines` },
  { type: 'clear' },
];

export default {
  namespace: 'account',
  state: { name: 'Mei Lin' },
  reducers: {
    clear: () => ({ name: null }),
  },
  effects: {
    *signOut(action, { put }) {
      for (const next of actions) yield put(next);
    },
  },
};
