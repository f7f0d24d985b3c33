import { clearAllMocks, fn, isMockFunction, resetAllMocks, restoreAllMocks, spyOn } from '@vitest/spy';
import type { SentTestResult } from '../../../protocol/check';
import { fact } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import { factOf } from '../../errors/factError';
import type { Run } from '../../run';
import { nameError } from '../messages/explainError';
import { Failure } from '../messages/Failure';
import { shorten, show } from '../messages/show';
import { createCollector } from './collect';
import { expect } from './expect';
import { runSuite, type Ending } from './runSuite';

export { equals, expect, matchesObject } from './expect';

export const vi = { fn, spyOn, isMockFunction, clearAllMocks, resetAllMocks, restoreAllMocks };

function describeEnding(run: Run, ending: Ending): Omit<SentTestResult, 'file' | 'names'> {
  if (ending.outcome !== 'failed') return ending;
  const { outcome, error } = ending;
  if (!(error instanceof Error)) return { outcome, message: fact('test.threw', { value: show(error) }) };
  const location = run.locate(error);
  if (factOf(error)) return { outcome, message: nameError(error), location };

  const { name, message, actual, expected } = error as Error & { actual?: unknown; expected?: unknown };
  const isAssertion = name === 'AssertionError';
  const isComparison =
    isAssertion && expected !== undefined && inEnglish(show(actual)) !== inEnglish(show(expected));
  return {
    outcome,
    message: shorten(isAssertion ? message : `${name}: ${message}`, 2_000).trim(),
    location,
    ...(isComparison && { expected: show(expected), received: show(actual) }),
  };
}

/** Makes the test functions global, and returns what to do once the entry has run. */
export function prepareTests(run: Run, files: string[]): () => Promise<void> {
  const { globals, collect } = createCollector();
  const api = { ...globals, expect, vi, jest: vi };
  for (const [name, value] of Object.entries(api)) run.setGlobal(name, value);
  run.provideModule('vitest', () => api);

  return async () => {
    for (const file of files) {
      const report = (names: string[], ending: Ending): void =>
        run.emit({ type: 'test-settled', result: { file, names, ...describeEnding(run, ending) } });
      try {
        const suite = await collect(() => run.importModule(`./${file}`));
        if (suite.children.length === 0) throw new Failure(fact('test.emptyFile'));
        await runSuite(suite, report);
      } catch (error) {
        report([], { outcome: 'failed', error });
      }
    }
    run.emit({ type: 'tests-finished' });
  };
}
