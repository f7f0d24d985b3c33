import type { TestResult } from '../../../protocol/check';
import { Failure } from '../messages/Failure';
import { quote } from '../messages/show';
import type { Session } from '../Session';

const idOf = ({ file, names }: TestResult): string => JSON.stringify([file, ...names]);
const hasFailed = ({ outcome }: TestResult): boolean => outcome === 'failed';

/** Lets a check judge the `*.test.js` files that the reader wrote. */
export function createReaderTests(session: Session) {
  async function finished(): Promise<(TestResult & { name: string })[]> {
    await session.testsDone;
    return session.recording
      .events('test-settled')
      .map(({ result }) => ({ ...result, name: result.names.join(' › ') || result.file }));
  }

  async function expectToPass(): Promise<void> {
    const results = await finished();
    const failed = results.find(hasFailed);
    if (failed) {
      session.run.emit({ type: 'tests-unsound', tests: results.filter(hasFailed).map(idOf) });
      throw new Failure(`Expected every test to pass, but ${quote(failed.name)} failed: ${failed.message}`);
    }
    if (!results.some(({ outcome }) => outcome === 'passed'))
      throw new Failure('Expected at least one test, but none ran.');
  }

  async function expectToFail(when = 'when the code is broken'): Promise<void> {
    const results = await finished();
    // A file that does not load has noticed nothing.
    const broken = results.find(({ names }) => names.length === 0);
    if (broken)
      throw new Failure(
        `Expected a test to fail ${when}, but ${broken.file} could not run: ${broken.message}`,
      );
    const failures = results.filter(hasFailed);
    // Nor has a test that fails whatever the code does.
    if (failures.some((test) => !session.options.unsoundTests?.includes(idOf(test)))) return;
    if (failures[0])
      throw new Failure(
        `${quote(failures[0].name)} also fails when nothing is broken, so it does not count yet.`,
      );
    throw new Failure(`Expected a test to fail ${when}, but none did.`);
  }

  const assertion = (promise: Promise<void>): Promise<void> => {
    session.assertions++;
    return session.track('the tests to finish', promise);
  };

  return {
    results: () => session.track('the tests to finish', finished()),
    expectToPass: () => assertion(expectToPass()),
    expectToFail: (when?: string) => assertion(expectToFail(when)),
  };
}
