import { sendInvitation } from '../services/invitations';

const statusOf = (email) =>
  sendInvitation(email).then(
    () => 'Sent',
    (error) => error.message,
  );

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
      const { all, call, put } = helpers;
      function* invite(email) {
        const status = yield call(statusOf, email);
        yield put({ type: 'mark', email, status });
      }
      yield all(emails.map((email) => call(invite, email)));
    },
  },
};
