import { fact } from '../../../protocol/sentences/fact';
import { Failure } from '../messages/Failure';
import type { Suite, Test, TestBody } from './collect';
import { startTally } from './expect';

const DEFAULT_TIMEOUT = 5_000;

export type Ending = { outcome: 'passed' | 'skipped' } | { outcome: 'failed'; error: unknown };
type Report = (names: string[], ending: Ending) => void;

const isSuite = (node: Suite | Test): node is Suite => 'children' in node;
const hasOnly = (node: Suite | Test): boolean =>
  node.mode === 'only' || (isSuite(node) && node.children.some(hasOnly));

function call(body: TestBody, timeout = DEFAULT_TIMEOUT): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Failure(fact('test.timedOut', { milliseconds: timeout }))), timeout);
    if (body.length === 0) Promise.resolve(body()).then(resolve, reject);
    else Promise.resolve(body((error) => (error ? reject(error) : resolve(undefined)))).catch(reject);
  }).finally(() => clearTimeout(timer));
}

/** Stops at the first body that fails, and returns how. */
async function callAll(bodies: TestBody[], timeout?: number): Promise<Ending | undefined> {
  try {
    for (const body of bodies) await call(body, timeout);
    return undefined;
  } catch (error) {
    return { outcome: 'failed', error };
  }
}

async function runTest(body: TestBody, timeout: number | undefined, suites: Suite[]): Promise<Ending> {
  const tally = startTally();
  const settleAssertions = async (): Promise<void> => {
    await Promise.all(tally.promises);
    const { made, wanted = made } = tally;
    if (wanted === 'some' && made === 0) throw new Failure(fact('test.noAssertions'));
    if (wanted !== 'some' && made !== wanted)
      throw new Failure(fact('test.assertionCount', { wanted, made }));
  };
  const failure = await callAll(
    [...suites.flatMap(({ hooks }) => hooks.beforeEach), body, settleAssertions],
    timeout,
  );
  const lateFailure = await callAll(suites.flatMap(({ hooks }) => hooks.afterEach).reverse());
  return failure ?? lateFailure ?? { outcome: 'passed' };
}

/** `inherited` is the ending that every test inside gets without running. */
export async function runSuite(
  suite: Suite,
  report: Report,
  parents: Suite[] = [],
  inherited?: Ending,
): Promise<void> {
  const suites = [...parents, suite];
  const names = suites.slice(1).map(({ name }) => name);
  const setupFailure = inherited ?? (await callAll(suite.hooks.beforeAll));
  const isFocused = suite.children.some(hasOnly);

  for (const child of suite.children) {
    const isSkipped = child.mode === 'skip' || (isFocused && !hasOnly(child));
    const ending: Ending | undefined = isSkipped ? { outcome: 'skipped' } : setupFailure;
    if (isSuite(child)) await runSuite(child, report, suites, ending);
    else if (!child.body) report([...names, child.name], { outcome: 'skipped' });
    else report([...names, child.name], ending ?? (await runTest(child.body, child.timeout, suites)));
  }

  const teardownFailure = inherited ? undefined : await callAll([...suite.hooks.afterAll].reverse());
  if (teardownFailure) report([...names, 'afterAll'], teardownFailure);
}
