// @vitest/expect keeps its state under these keys of the global object. Left to itself it would define them
// for good, and a frame that cannot be cleaned is thrown away after every run.
const states = new WeakMap();
const GLOBALS = {
  'matchers-object': states,
  '$$jest-matchers-object': { state: undefined, matchers: Object.create(null), customEqualityTesters: [] },
  'asymmetric-matchers-object': Object.create(null),
};

for (const [key, value] of Object.entries(GLOBALS)) Reflect.set(globalThis, Symbol.for(key), value);
