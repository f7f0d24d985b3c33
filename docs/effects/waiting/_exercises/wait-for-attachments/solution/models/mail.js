import { sendMail } from '../services/mail';

export default {
  namespace: 'mail',
  state: { sending: false, text: '' },
  reducers: {
    sending: () => ({ sending: true, text: 'Sending…' }),
    sent: (state, { names }) => ({
      sending: false,
      text: `Sent with ${names.join(', ') || 'no files'}`,
    }),
  },
  effects: {
    *send(action, { call, put, select, take }) {
      yield put({ type: 'sending' });
      while (yield select((state) => state.files.pending)) {
        yield take('files/upload/@@end');
      }
      const { names } = yield select((state) => state.files);
      yield call(sendMail, names);
      yield put({ type: 'sent', names });
      yield put({ type: 'files/clear' });
    },
  },
};
