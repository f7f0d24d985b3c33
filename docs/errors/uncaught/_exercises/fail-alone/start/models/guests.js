import { sendInvitation } from '../services/invitations';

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
      // Invite them all at once, and mark each.
    },
  },
};
