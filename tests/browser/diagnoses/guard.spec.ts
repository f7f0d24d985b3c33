import { expect, test } from '../../support/frameTest';
import { effect } from './cases';

test('recursion that is only long is stopped by the guard, and not called endless', async ({ frame }) => {
  await frame.start(
    effect("if (--left > 0) yield put({ type: 'load' });", {
      imports: 'let left = 1e9;',
      reducers: 'load: (state) => state,',
      then: "go('todos/load');",
    }),
  );
  await frame.until(() => frame.all('problem').length > 0);
  expect(frame.all('problem')[0]?.kind).toBe('stopped');
  expect(frame.all('diagnosis')).toEqual([]);
});
