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

requirement('It logs any action in the same way', () => {
  const wallet = (balance = 100, { type, payload }) =>
    type === 'deposit' ? balance + payload : balance;
  const { dispatch } = createStore(
    wallet,
    applyMiddleware(audit),
  );
  dispatch({ type: 'deposit', payload: 20 });
  expect(logs().at(-1), 'the row for a deposit of 20').toBe(
    'deposit 120',
  );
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
