import type { Model } from 'dva';
import { getUsers, type User } from '../api';

export interface UsersState {
  list: User[];
  total: number;
}

type Answer = Awaited<ReturnType<typeof getUsers>>;
type With<Payload> = { payload: Payload };

const initial: UsersState = { list: [], total: 0 };

export default {
  namespace: 'users',
  state: initial,
  reducers: {
    save(state: UsersState, { payload }: With<UsersState>) {
      return payload;
    },
  },
  effects: {
    *load({ payload: role }: With<string>, { call, put }) {
      const answer: Answer = yield call(getUsers, role);
      const payload: UsersState = {
        list: answer.list,
        total: answer.total,
      };
      yield put({ type: 'save', payload });
    },
  },
} satisfies Model;
