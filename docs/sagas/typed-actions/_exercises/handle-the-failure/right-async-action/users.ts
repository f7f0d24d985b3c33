import {
  createAsyncAction,
  createReducer,
  type ActionType,
} from 'typesafe-actions';
import type { User } from './api';

export const loadUsers = createAsyncAction(
  'USERS_REQUEST',
  'USERS_SUCCESS',
  'USERS_FAILURE',
)<string, User[], string>(); // The three payloads.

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
    list: [],
    loading: false,
    error: payload,
  }));
