import { expect, test } from '../../support/frameTest';
import { linesOf, verdictOf } from './checking';

const SUM = 'export const sum = (a, b) => a + b;';

test('test files run with hooks, mocks and async tests', async ({ frame }) => {
  await frame.start({
    'sum.js': SUM,
    'sum.test.js': `import { sum } from './sum';
      describe('sum', () => {
        let calls;
        beforeEach(() => { calls = jest.fn(sum); });
        afterEach(() => console.log('after'));
        it('is wrong', () => expect({ total: calls(1, 1) }).toEqual({ total: 3 }));
        it('starts clean', async () => {
          expect(calls).not.toHaveBeenCalled();
          await expect(Promise.reject(new Error('No'))).rejects.toThrow('No');
        });
        it.each([[1, 2]])('adds %i and %i', (a, b) => expect(sum(a, b)).toEqual(expect.any(Number)));
        it('forgets await', () => { expect(Promise.resolve(1)).resolves.toBe(2); });
        it('never asserts', () => { expect.assertions(1); });
        it('hangs', (done) => {}, 50);
        it.skip('is skipped', () => {});
      });`,
    'broken.test.js': 'null.x;',
    'empty.test.js': `import { it } from 'vitest';`,
  });
  await frame.until(() => frame.all('tests-finished').length > 0);
  const results = frame.all('test-settled').map(({ result }) => result);
  expect(results.map(({ file, names, outcome }) => `${names.join(' ') || file}: ${outcome}`)).toEqual([
    'sum is wrong: failed',
    'sum starts clean: passed',
    'sum adds 1 and 2: passed',
    'sum forgets await: failed',
    'sum never asserts: failed',
    'sum hangs: failed',
    'sum is skipped: skipped',
    'broken.test.js: failed',
    'empty.test.js: failed',
  ]);
  expect(results[0]).toMatchObject({
    expected: '{ total: 3 }',
    received: '{ total: 2 }',
    location: { file: 'sum.test.js', line: 6 },
  });
  expect(frame.rows()).toEqual(Array(6).fill('after'));
  expect(frame.all('problem')).toEqual([]);
});

test("a check judges the reader's tests by breaking the code under them", async ({ frame }) => {
  const judgeTest = async (body: string): Promise<string[]> =>
    linesOf(
      await verdictOf(
        frame,
        { 'sum.js': SUM, 'sum.test.js': `import { sum } from './sum'; it('adds', () => ${body});` },
        `requirement('pass', () => tests.expectToPass());
        requirement('notice', { files: { 'sum.js': (text) => text.replace('+', '*') } }, () => tests.expectToFail('when sum multiplies'));`,
      ),
    );
  expect(await judgeTest('expect(sum(2, 3)).toBe(5)')).toEqual(['passed', 'passed']);
  expect(await judgeTest('expect(sum(2, 2)).toBe(4)')).toEqual([
    'passed',
    'Expected a test to fail when sum multiplies, but none did.',
  ]);
  expect(await judgeTest('expect(sum(2, 3)).toBe(6)')).toEqual([
    expect.stringMatching(/^Expected every test to pass, but “adds” failed: expected 5 to be 6/),
    'Expected a test to fail when sum multiplies, but none did.',
  ]);
  expect(await judgeTest('expect(sum(2, 3)).toBe(7)')).toEqual([
    expect.stringMatching(/^Expected every test to pass/),
    '“adds” also fails when nothing is broken, so it does not count yet.',
  ]);
});

test('a check can break the code as it was given, whatever the reader did to it', async ({ frame }) => {
  const judgeTest = async (sum: string, total: number, path = 'sum.js'): Promise<string[]> =>
    linesOf(
      await verdictOf(
        frame,
        {
          'sum.js': sum,
          'sum.test.js': `import { sum } from './sum'; it('adds', () => expect(sum(2, 3)).toBe(${total}));`,
        },
        `requirement('pass', { given: { 'sum.js': (text) => text } }, () => tests.expectToPass());
        requirement('notice', { given: { '${path}': (text) => text.replace('a + b', 'a * b') } }, () => tests.expectToFail());`,
        { 'sum.js': SUM },
      ),
    );
  expect(await judgeTest(SUM.replace('a + b', 'b+a'), 5)).toEqual(['passed', 'passed']);
  expect(await judgeTest(SUM.replace('+', '*'), 5)).toEqual(['passed', 'passed']);
  expect(await judgeTest(SUM.replace('+', '-'), -1)).toEqual([
    expect.stringMatching(/^Expected every test to pass, but “adds” failed: expected 5 to be -1/),
    '“adds” also fails when nothing is broken, so it does not count yet.',
  ]);
  expect(await judgeTest(SUM, 5, 'add.js')).toEqual([
    'passed',
    'The check is faulty: the exercise gives no add.js.',
  ]);
});
