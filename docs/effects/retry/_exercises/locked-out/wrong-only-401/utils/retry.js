import { delay, effects } from 'dva/saga';

const { call } = effects;
const TRIES = 3;

export default function* retry(fn, ...args) {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return yield call(fn, ...args);
    } catch (error) {
      if (attempt === TRIES || error.status === 401)
        throw error;
      yield call(delay, 200 * 2 ** (attempt - 1));
    }
  }
}
