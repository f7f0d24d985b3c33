import type { TestResult } from '../../../protocol/check';
import type { RunEvent } from '../../../protocol/messages';

export interface TestRun {
  phase: 'running' | 'finished' | 'stopped';
  results: TestResult[];
  /** The results are those of the run before, kept so that the list does not flicker as the reader types. */
  isOutdated?: boolean;
}

export const NO_TEST_RUN: TestRun = { phase: 'running', results: [] };

export function followTests(run: TestRun, event: RunEvent): TestRun {
  const results = run.isOutdated ? [] : run.results;
  if (event.type === 'started') return { phase: 'running', results: run.results, isOutdated: true };
  if (event.type === 'test-settled') return { phase: 'running', results: [...results, event.result] };
  if (event.type === 'tests-finished') return { phase: 'finished', results };
  if (event.type === 'problem' && event.kind !== 'runtime' && run.phase === 'running')
    return { phase: 'stopped', results };
  return run;
}
