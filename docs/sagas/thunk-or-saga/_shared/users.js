import { getUsers } from './api';

export const loadUsers = (page) => async (dispatch) => {
  dispatch({ type: 'PAGE_CHOSEN', page });
  const list = await getUsers(page);
  dispatch({ type: 'USERS_LOADED', list });
};

export function reducer(state = { page: 0, list: [] }, action) {
  switch (action.type) {
    case 'PAGE_CHOSEN':
      return { ...state, page: action.page };
    case 'USERS_LOADED':
      return { ...state, list: action.list };
    default:
      return state;
  }
}
