import { assert, expect, requirement, store } from 'check';
import { stamps } from './stamps';

const spend = (payload) => ({ type: 'spend', payload });
const redeem = { type: 'redeem' };

requirement('The store starts with an empty card', () => {
  const state = store.getState();
  assert(
    'stamps' in state,
    'The state has no key “stamps”. Is the reducer in combineReducers?',
  );
  expect(state.stamps, 'state.stamps').toBe(0);
});

requirement('One purchase changes both slices', async () => {
  await store.dispatch(spend(20));
  expect(
    store.getState(),
    'the state after spending 20',
  ).toEqual({ wallet: 180, stamps: 1 });
});

requirement('A purchase earns one stamp or none', () => {
  expect(
    stamps(2, spend(19)),
    'a card of 2 after spending ¥19',
  ).toBe(2);
  expect(
    stamps(2, spend(48)),
    'a card of 2 after spending ¥48',
  ).toBe(3);
});

requirement('redeem takes 3 stamps, if it can', () => {
  expect(stamps(7, redeem), 'a card of 7 after redeem').toBe(4);
  expect(stamps(3, redeem), 'a card of 3 after redeem').toBe(0);
  expect(stamps(2, redeem), 'a card of 2 after redeem').toBe(2);
});

requirement('Other actions leave the card alone', () => {
  expect(
    stamps(4, { type: 'deposit', payload: 50 }),
    'a card of 4 after a deposit of 50',
  ).toBe(4);
});
