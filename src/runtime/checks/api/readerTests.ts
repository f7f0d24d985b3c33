import type { SentTestResult } from '../../../protocol/check';
import { fact } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import { authored, Failure } from '../messages/Failure';
import { quote } from '../messages/show';
import type { Session } from '../Session';

const idOf = ({ file, names }: SentTestResult): string => JSON.stringify([file, ...names]);
const hasFailed = ({ outcome }: SentTestResult): boolean => outcome === 'failed';

/** Lets a check judge the `*.test.js` files that the reader wrote. */
export function createReaderTests(session: Session) {
  async function finished(): Promise<(SentTestResult & { name: string })[]> {
    await session.testsDone;
    return session.recording
      .events('test-settled')
      .map(({ result }) => ({ ...result, name: result.names.join(' › ') || result.file }));
  }

  const resultsInEnglish = async (): Promise<object[]> =>
    (await finished()).map(({ message, expected, received, ...result }) => ({
      ...result,
      ...(message !== undefined && { message: inEnglish(message) }),
      ...(expected !== undefined && { expected: inEnglish(expected), received: inEnglish(received ?? '') }),
    }));

  async function expectToPass(): Promise<void> {
    const results = await finished();
    const failed = results.find(hasFailed);
    if (failed) {
      session.run.emit({ type: 'tests-unsound', tests: results.filter(hasFailed).map(idOf) });
      throw new Failure(
        fact('check.tests.failed', { name: quote(failed.name), error: failed.message ?? '' }),
      );
    }
    if (!results.some(({ outcome }) => outcome === 'passed')) throw new Failure(fact('check.tests.none'));
  }

  async function expectToFail(text?: string): Promise<void> {
    const when = text === undefined ? fact('check.tests.whenBroken') : authored(text);
    const results = await finished();
    // A file that does not load has noticed nothing.
    const broken = results.find(({ names }) => names.length === 0);
    if (broken)
      throw new Failure(
        fact('check.tests.didNotRun', { when, file: broken.file, error: broken.message ?? '' }),
      );
    const failures = results.filter(hasFailed);
    // Nor has a test that fails whatever the code does.
    if (failures.some((test) => !session.options.unsoundTests?.includes(idOf(test)))) return;
    if (failures[0]) throw new Failure(fact('check.tests.alwaysFails', { name: quote(failures[0].name) }));
    throw new Failure(fact('check.tests.noneFailed', { when }));
  }

  const assertion = (promise: Promise<void>): Promise<void> => {
    session.assertions++;
    return session.track(fact('check.wait.tests'), promise);
  };

  return {
    results: () => session.track(fact('check.wait.tests'), resultsInEnglish()),
    expectToPass: () => assertion(expectToPass()),
    expectToFail: (when?: string) => assertion(expectToFail(when)),
  };
}
