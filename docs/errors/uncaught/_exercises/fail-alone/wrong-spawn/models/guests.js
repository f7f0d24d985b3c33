import { sendInvitation } from '../services/invitations';

function* invite(email, { call, put }) {
  try {
    yield call(sendInvitation, email);
    yield put({ type: 'mark', email, status: 'Sent' });
  } catch (error) {
    yield put({ type: 'mark', email, status: error.message });
  }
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
        yield helpers.spawn(invite, email, helpers);
      }
    },
  },
};
