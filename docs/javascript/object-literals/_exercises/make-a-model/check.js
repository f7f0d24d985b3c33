import { expect, requirement } from 'check';
import { makeSwitch } from './switch';

const makeSidebar = () => makeSwitch('sidebar', 'show', 'hide');

// What a reducer gives for false, and for true.
function answersOf(name) {
  const reducer = makeSidebar().reducers?.[name];
  expect(typeof reducer, `the type of reducers.${name}`).toBe(
    'function',
  );
  const action = { type: `sidebar/${name}` };
  return [false, true].map((state) => reducer(state, action));
}

requirement('The model has its name and starts off', () => {
  const { namespace, state } = makeSidebar();
  expect(namespace, 'the namespace').toBe('sidebar');
  expect(state, 'the state').toBe(false);
});

requirement('The reducers have the names given', () => {
  expect(
    Object.keys(makeSidebar().reducers ?? {}).sort(),
    "the reducers of makeSwitch('sidebar', 'show', 'hide')",
  ).toEqual(['hide', 'show', 'toggle']);
  expect(
    Object.keys(
      makeSwitch('player', 'play', 'pause').reducers,
    ).sort(),
    "the reducers of makeSwitch('player', 'play', 'pause')",
  ).toEqual(['pause', 'play', 'toggle']);
});

requirement('Each reducer gives the next state', () => {
  const expected = {
    show: [true, true],
    hide: [false, false],
    toggle: [true, false],
  };
  for (const [name, answers] of Object.entries(expected)) {
    expect(
      answersOf(name),
      `what ${name} gives for false and for true`,
    ).toEqual(answers);
  }
});
