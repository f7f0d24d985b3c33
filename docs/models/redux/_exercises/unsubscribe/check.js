import { expect, requirement } from 'check';
import { createStore } from './createStore';

function heardAfter(stops) {
  const visits = createStore((count = 0) => count + 1);
  const heard = [];
  const stop = visits.subscribe(() => heard.push('first'));
  visits.subscribe(() => heard.push('second'));
  expect(
    typeof stop,
    'the type of what subscribe returns',
  ).toBe('function');
  for (let count = 0; count < stops; count += 1) stop();
  visits.dispatch({ type: 'visit' });
  return heard;
}

requirement('Listeners are called until they leave', () => {
  expect(heardAfter(0), 'the listeners called').toEqual([
    'first',
    'second',
  ]);
});

requirement('When the first leaves, the second stays', () => {
  expect(heardAfter(1), 'the listeners called').toEqual([
    'second',
  ]);
});

requirement('Leaving twice removes nobody else', () => {
  expect(heardAfter(2), 'the listeners called').toEqual([
    'second',
  ]);
});

requirement('Several can leave, one after another', () => {
  const visits = createStore((count = 0) => count + 1);
  const heard = [];
  const [stopFirst, stopSecond] = [
    'first',
    'second',
    'third',
  ].map((name) => visits.subscribe(() => heard.push(name)));
  expect(
    typeof stopFirst,
    'the type of what subscribe returns',
  ).toBe('function');
  stopFirst();
  stopSecond();
  visits.dispatch({ type: 'visit' });
  expect(
    heard,
    'the listeners called after the first two left',
  ).toEqual(['third']);
});
