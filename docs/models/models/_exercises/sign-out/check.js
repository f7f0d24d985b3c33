import {
  assert,
  createApp,
  expect,
  requirement,
  screen,
  store,
  user,
  warnings,
} from 'check';
import basket from './models/basket';
import notice from './models/notice';
import account from './models/user';

async function afterSignOut() {
  const app = await createApp([account, basket, notice]);
  await app.dispatch({ type: 'account/signOut' });
  return app.getState();
}

requirement('The button starts the effect', async () => {
  await user.click(screen.getByText('Sign out'));
  const [first] = store.actions();
  assert(first, 'The button dispatched nothing.');
  assert(
    first.type === 'account/signOut',
    `The button dispatched ${first.type}, which is not the type of the effect. What is its model's namespace?`,
  );
});

requirement('The effect changes three models', async () => {
  const state = await afterSignOut();
  expect(state.account.name, "the user's name").toBe(null);
  expect(state.shopping.lines, 'the basket').toEqual([]);
  expect(state.shopping.wishes, 'the wish list').toEqual([
    'Clay teapot',
  ]);
  expect(state.notice, 'the notice').toBe('See you soon');
});

requirement('dva gives no warning', () => {
  const [warning] = warnings();
  assert(!warning, `The console says: ${warning}`);
});
