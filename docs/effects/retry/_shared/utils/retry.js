import { delay, effects } from 'dva/saga';

const { call } = effects;
const TRIES = 3;

// An error with no status means that no answer came.
const mayPass = ({ status }) => !status || status >= 500;

export default function* retry(fn, ...args) {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return yield call(fn, ...args);
    } catch (error) {
      if (attempt === TRIES || !mayPass(error)) throw error;
      yield call(delay, 200 * 2 ** (attempt - 1));
    }
  }
}
