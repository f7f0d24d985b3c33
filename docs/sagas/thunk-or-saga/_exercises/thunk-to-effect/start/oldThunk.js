import { getUser } from './api';

export const openUser = (id) => async (dispatch, getState) => {
  const known = getState().users[id];
  if (known) return known;
  const user = await getUser(id);
  dispatch({ type: 'users/remember', user });
  return user;
};
