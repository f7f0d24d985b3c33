import { delay } from 'redux-saga/effects';

export default {
  namespace: 'notice',
  state: '',
  reducers: {
    show: (state, { text }) => text,
    hide: () => '',
  },
  effects: {
    *flash({ text }, { put }) {
      yield put({ type: 'show', text });
      yield delay(500);
      yield put({ type: 'hide' });
    },
  },
};
