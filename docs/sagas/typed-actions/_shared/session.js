import { createActions, createReducer } from 'reduxsauce';

export const { Types, Creators } = createActions({
  signInRequest: ['username', 'password'],
  signInSuccess: ['user'],
  signInFailure: ['error'],
  noticesSuccess: ['notices'],
});

const initial = { user: null, busy: false, notices: [] };

export const reducer = createReducer(initial, {
  [Types.SIGN_IN_REQUEST]: () => ({ ...initial, busy: true }),
  [Types.SIGN_IN_SUCCESS]: (state, { user }) => ({
    ...initial,
    user,
  }),
  [Types.SIGN_IN_FAILURE]: (state, { error }) => ({
    ...initial,
    error,
  }),
  [Types.NOTICES_SUCCESS]: (state, { notices }) => ({
    ...state,
    notices,
  }),
});
