import { isTestFile } from '../../protocol/program';
import type { Run } from '../run';
import type { Tracing } from '../tracing/types';
import type * as ChecksPart from './part';
import { startRecording } from './recording';
import type * as TestsPart from './tests/part';

const importPart = async <Part>(run: Run, name: string): Promise<Part> =>
  (await run.importModule(`part:${name}`)) as Part;

/** Runs the program's `*.test.js` files, and its check when the page asks for one. Others pay nothing. */
export function installChecks(run: Run, getTracing: () => Tracing): void {
  const { check } = run.options;
  const testFiles = Object.keys(run.program.files).filter(isTestFile);
  if (!check && testFiles.length === 0) return;

  // Recording starts now, because other parts may import redux or log before ours has loaded.
  const checking = check && { options: check, recording: startRecording(run) };
  let runTests: (() => Promise<void>) | undefined;
  let runCheck: ((testsDone?: Promise<void>) => Promise<void>) | undefined;

  run.beforeEntry(async () => {
    const [tests, checks] = await Promise.all([
      importPart<typeof TestsPart>(run, 'tests'),
      checking && importPart<typeof ChecksPart>(run, 'checks'),
    ]);
    if (run.ended) return;
    if (testFiles.length > 0) runTests = tests.prepareTests(run, testFiles);
    if (checking)
      runCheck = checks?.prepareCheck({ run, tracing: getTracing(), matchers: tests, ...checking });
  });
  run.afterEntry(() => {
    const testsDone = runTests?.();
    if (runCheck) return runCheck(testsDone);
    // Something failed before the entry, such as a mock file.
    const reason = checking?.recording.events('problem')[0]?.message;
    if (checking) run.emit({ type: 'check-finished', reason });
  });
}
