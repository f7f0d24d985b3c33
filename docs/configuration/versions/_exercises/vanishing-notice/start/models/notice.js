import { delay } from 'redux-saga/effects';

export default {
  namespace: 'notice',
  state: '',
  reducers: {
    show: (state, { text }) => text,
    hide: () => '',
  },
  effects: {
    async flash({ text }, { put }) {
      await put({ type: 'show', text });
      await delay(500);
      await put({ type: 'hide' });
    },
  },
};
