import { expect, requirement } from 'check';
import { creatorFor, handlerFor } from './actions';

requirement('Each creator keeps its own type', () => {
  const load = creatorFor('users/load');
  const search = creatorFor('users/search');
  expect(
    typeof load,
    'the type of what creatorFor returns',
  ).toBe('function');
  const actions = [load(1), search('Mei'), load(2)];
  expect(actions, 'the actions').toEqual([
    { type: 'users/load', payload: 1 },
    { type: 'users/search', payload: 'Mei' },
    { type: 'users/load', payload: 2 },
  ]);
});

const action = { type: 'users/load', payload: 3 };

function watchHandler() {
  const sent = [];
  const handler = handlerFor(
    (one) => void sent.push(one),
    action,
  );
  return { sent, handler };
}

requirement('Nothing is sent before a click', () => {
  expect(
    watchHandler().sent,
    'the actions sent by making a handler',
  ).toEqual([]);
});

requirement('Each click sends the action', () => {
  const { sent, handler } = watchHandler();
  expect(
    typeof handler,
    'the type of what handlerFor returns',
  ).toBe('function');
  handler({ type: 'click' });
  handler({ type: 'click' });
  expect(sent, 'what two clicks send').toEqual([
    action,
    action,
  ]);
});
