import { LIMITS } from '../../src/protocol/limits';
import { linkTo } from '../../tests/browser/sandbox';
import { alternate, inNewTab, median, type Figure, type Measure } from '../measure';
import { EXAMPLES } from '../sites/build';
import { longScript, manyActions } from '../sites/programs';
import { medianRerun, typeIn } from './speed';

const ROUNDS = 3;
const tenfold = (name: string, value: number, against: number): Figure => ({
  name,
  unit: 'ms',
  value,
  against,
  limit: 12,
});

export const examples: Measure = async (bench) => {
  let frames = 0;
  const runAll = (lesson: string) => () =>
    inNewTab(bench, async (visit) => {
      const start = performance.now();
      await visit.load(`${bench.ours}bench/${lesson}/`);
      frames = Math.max(frames, await visit.scrollThrough());
      return performance.now() - start;
    });
  const { few, many } = await alternate(ROUNDS, { few: runAll('few'), many: runAll('many') });
  return [
    tenfold(`Running ${EXAMPLES.many} examples, against ${EXAMPLES.few}`, median(many), median(few)),
    { name: 'Most live frames meanwhile', unit: '', value: frames, limit: LIMITS.liveFrames },
  ];
};

export const lines: Measure = async (bench) => {
  const edit = (count: number) => () => typeIn(bench, bench.ours + linkTo(longScript(count)));
  const { few, many } = await alternate(ROUNDS, { few: edit(400), many: edit(4000) });
  return [tenfold('Re-running 4,000 lines, against 400', medianRerun(many), medianRerun(few))];
};

export const actions: Measure = async (bench) => {
  const dispatch = (count: number) => () =>
    inNewTab(bench, async (visit) => {
      const { page } = visit;
      await visit.load(bench.ours + linkTo(manyActions(count)));
      await page.getByRole('tab', { name: 'Actions' }).click();
      await page.getByRole('tabpanel').getByRole('button').first().waitFor();
      const start = performance.now();
      await page.frameLocator('iframe').getByRole('button').click();
      // The page gets this row after the last action.
      await page.waitForFunction(() => document.querySelector('[data-level="log"]') !== null);
      return { logging: performance.now() - start, key: await visit.answerKey() };
    });
  const { few, many } = await alternate(ROUNDS, { few: dispatch(1000), many: dispatch(10_000) });
  const of = (samples: typeof few, part: 'logging' | 'key'): number =>
    median(samples.map((sample) => sample[part]));
  return [
    tenfold('Logging 10,000 actions, against 1,000', of(many, 'logging'), of(few, 'logging')),
    tenfold('A key in the editor after that', of(many, 'key'), of(few, 'key')),
  ];
};
