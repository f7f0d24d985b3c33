import { pay } from '../services/payment';

export default {
  namespace: 'payment',
  state: { presses: 0, payments: 0 },
  reducers: {
    press: (old) => ({ ...old, presses: old.presses + 1 }),
    paid: (old) => ({ ...old, payments: old.payments + 1 }),
  },
  effects: {
    watch: [
      function* ({ call, put, take }) {
        while (true) {
          yield take('press');
          try {
            yield call(pay);
            yield put({ type: 'paid' });
          } catch (error) {
            console.log('Not paid:', error.message);
          }
        }
      },
      { type: 'watcher' },
    ],
  },
};
