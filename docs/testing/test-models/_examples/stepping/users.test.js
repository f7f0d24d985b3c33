import { effects } from 'dva/saga';
import users, { selectPage } from './models/users';
import { getUsers } from './services/users';

const { call, put, select } = effects;

test('next fetches the following page and saves it', () => {
  const steps = users.effects.next({}, effects);
  expect(steps.next().value).toEqual(select(selectPage));

  // Pretend that the state is on page 3.
  expect(steps.next(3).value).toEqual(call(getUsers, 4));

  // Pretend that the server said this.
  const payload = { list: [{ name: 'Mei Lin' }], page: 4 };
  expect(steps.next(payload).value).toEqual(
    put({ type: 'save', payload }),
  );

  expect(steps.next().done).toBe(true);
});
