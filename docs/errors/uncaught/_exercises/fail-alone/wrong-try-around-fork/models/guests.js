import { sendInvitation } from '../services/invitations';

function* invite(email, { call, put }) {
  yield call(sendInvitation, email);
  yield put({ type: 'mark', email, status: 'Sent' });
}

export default {
  namespace: 'guests',
  state: {},
  reducers: {
    mark: (state, { email, status }) => ({
      ...state,
      [email]: status,
    }),
  },
  effects: {
    *inviteAll({ emails }, helpers) {
      for (const email of emails) {
        try {
          yield helpers.fork(invite, email, helpers);
        } catch ({ message: status }) {
          yield helpers.put({ type: 'mark', email, status });
        }
      }
    },
  },
};
