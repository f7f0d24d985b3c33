import { delay } from 'dva/saga';
import { getReport } from '../services/report';

const TRIES = 3;

export default {
  namespace: 'report',
  state: '',
  reducers: {
    say: (state, { text }) => text,
  },
  effects: {
    *load(action, { call, put }) {
      const say = (text) => put({ type: 'say', text });
      yield say('Loading…');
      for (let attempt = 1; attempt <= TRIES; attempt += 1) {
        try {
          const { message } = yield call(getReport);
          yield say(message);
          return;
        } catch {
          if (attempt === TRIES) break;
          const pause = 500 * 2 ** (attempt - 1);
          yield say(`Trying again in ${pause} ms…`);
          yield call(delay, pause);
        }
      }
      yield say(`Gave up after ${TRIES} tries`);
    },
  },
};
