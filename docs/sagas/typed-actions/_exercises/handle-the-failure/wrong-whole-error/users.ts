import {
  createAction,
  createReducer,
  type ActionType,
} from 'typesafe-actions';
import type { User } from './api';

export const loadUsers = {
  request: createAction('USERS_REQUEST')<string>(),
  failure: createAction('USERS_FAILURE')<string>(),
  success: createAction('USERS_SUCCESS')<User[]>(),
};

type Action = ActionType<typeof loadUsers>;

export interface State {
  list: User[];
  loading: boolean;
  error?: string;
}

const initial: State = { list: [], loading: false };

export const reducer = createReducer<State, Action>(initial)
  .handleAction(loadUsers.request, () => ({
    list: [],
    loading: true,
  }))
  .handleAction(loadUsers.success, (state, { payload }) => ({
    list: payload,
    loading: false,
  }))
  .handleAction(loadUsers.failure, (state, { payload }) => ({
    ...state,
    loading: false,
    error: payload,
  }));
