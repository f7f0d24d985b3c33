import { expect, requirement } from 'check';
import { playNext, skip } from './player';

const player = (changes) => ({
  playing: 'Naima',
  queue: ['Misty', 'Solar', 'Oleo'],
  history: ['Nardis', 'Peace'],
  repeat: true,
  ...changes,
});
const skipping = { type: 'player/skip' };
const adding = () => ({
  type: 'player/playNext',
  payload: ['Wave', 'Spain'],
});

requirement('skip moves each song along', () => {
  const { playing, queue, history } = skip(player(), skipping);
  expect(playing, 'the song playing').toBe('Misty');
  expect(queue, 'the queue').toEqual(['Solar', 'Oleo']);
  expect(history, 'the history').toEqual([
    'Naima',
    'Nardis',
    'Peace',
  ]);
});

requirement('skip takes one song from any queue', () => {
  expect(
    skip(player({ queue: ['Misty'] }), skipping).playing,
    'the song playing after a skip with only Misty queued',
  ).toBe('Misty');
  const queue = ['Misty', 'Solar', 'Misty'];
  expect(
    skip(player({ queue }), skipping).queue,
    'what is left of the queue Misty, Solar, Misty',
  ).toEqual(['Solar', 'Misty']);
});

requirement('With an empty queue, skip does nothing', () => {
  expect(
    skip(player({ queue: [] }), skipping),
    'the state',
  ).toEqual(player({ queue: [] }));
});

requirement('playNext puts its songs first', () => {
  expect(
    playNext(player(), adding()).queue,
    'the queue',
  ).toEqual(['Wave', 'Spain', 'Misty', 'Solar', 'Oleo']);
});

requirement('Other keys are kept', () => {
  expect(
    skip(player(), skipping).repeat,
    'repeat after skip',
  ).toBe(true);
  const after = playNext(player(), adding());
  expect(after, 'the state after playNext').toEqual(
    player({ queue: after.queue }),
  );
});

requirement('The old state and the action are intact', () => {
  const state = player();
  const action = adding();
  skip(state, skipping);
  expect(state, 'the old state after skip').toEqual(player());
  playNext(state, action);
  expect(state, 'the old state after playNext').toEqual(
    player(),
  );
  expect(action, 'the action').toEqual(adding());
});
