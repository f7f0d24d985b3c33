import './matcherGlobals';
import * as vitest from '@vitest/expect';

const { chai } = vitest;
chai.use(vitest.JestExtend);
chai.use(vitest.JestChaiExpect);
chai.use(vitest.JestAsymmetricMatchers);
chai.config.truncateThreshold = 120;

/** What the running test has asserted and promised. */
export interface Tally {
  made: number;
  wanted?: number | 'some';
  /** Those of `resolves` and `rejects`, which count even when the test forgets to await them. */
  promises: Promise<unknown>[];
}

let tally: Tally = { made: 0, promises: [] };

export const startTally = (): Tally => (tally = { made: 0, promises: [] });

function assertionOn(value: unknown, message?: string): unknown {
  tally.made++;
  const { promises } = tally;
  const push = (promise: Promise<unknown>): void => {
    promises.push(promise);
    promise.catch(() => {});
  };
  // Vitest's matchers add their promises to the test's list, and take out again any that they can find there.
  const test = { promises: { push, indexOf: () => -1 } };
  return (chai.expect(value, message) as unknown as { withTest(test: object): unknown }).withTest(test);
}

export const expect = Object.assign(assertionOn, chai.expect, {
  assertions: (count: number): void => void (tally.wanted = count),
  hasAssertions: (): void => void (tally.wanted = 'some'),
}) as unknown as vitest.ExpectStatic;

export const equals = (actual: unknown, expected: unknown): boolean =>
  vitest.equals(actual, expected, [vitest.iterableEquality]);

export const matchesObject = (actual: unknown, expected: unknown): boolean =>
  vitest.equals(actual, expected, [vitest.iterableEquality, vitest.subsetEquality]);
