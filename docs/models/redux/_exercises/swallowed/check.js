import {
  expect,
  logs,
  requirement,
  screen,
  texts,
  user,
} from 'check';
import { applyMiddleware, createStore } from 'redux';
import { audit } from './audit';

requirement('The button spends', async () => {
  await user.click(screen.getByText('Spend ¥12'));
  expect(texts('h3')[0], 'the heading').toBe('Wallet: ¥88');
});

requirement('The log has the new balance', async () => {
  await user.click(screen.getByText('Spend ¥12'));
  expect(logs(), 'the console').toEqual([
    'spend 88',
    'spend 76',
  ]);
});

requirement('dispatch returns the action', () => {
  const { dispatch } = createStore(
    () => 0,
    applyMiddleware(audit),
  );
  const action = { type: 'signIn' };
  expect(dispatch(action), 'the result of dispatch').toBe(
    action,
  );
});
