import { alternate, inNewTab, median, type Bench, type Measure } from '../measure';

const LOADS = 9;
const ROUNDS = 3;
const KEYS = 12;

/** The times of a dozen edits in a new tab. */
export const typeIn = (bench: Bench, url: string): Promise<{ pause: number; rerun: number }[]> =>
  inNewTab(bench, async (visit) => {
    await visit.load(url);
    await visit.placeCaret();
    const edits = [];
    for (let turn = 0; turn < KEYS; turn += 1) edits.push(await visit.edit(turn));
    return edits;
  });

export const medianRerun = (rounds: { rerun: number }[][]): number =>
  median(rounds.flat().map(({ rerun }) => rerun));

export const coldLoad: Measure = async (bench) => {
  const load = (site: string) => () => inNewTab(bench, (visit) => visit.load(`${site}bench/counter/`));
  const { ours, baseline } = await alternate(LOADS, {
    ours: load(bench.ours),
    baseline: load(bench.baseline),
  });
  const name = "Cold load to the counter's first result";
  return [{ name, unit: 'ms', value: median(ours), against: median(baseline), limit: 1.5 }];
};

export const reruns: Measure = async (bench) => {
  const { baseline, counter, app } = await alternate(ROUNDS, {
    baseline: () => typeIn(bench, `${bench.baseline}bench/counter/`),
    counter: () => typeIn(bench, `${bench.ours}bench/counter/`),
    app: () => typeIn(bench, `${bench.ours}bench/app/`),
  });
  const against = medianRerun(baseline);
  const pause = median(counter.flat().map((edit) => edit.pause));
  return [
    {
      name: 'Re-run to painted result, counter',
      unit: 'ms',
      value: medianRerun(counter),
      against,
      limit: 1.5,
    },
    { name: 'The same, five-file dva app', unit: 'ms', value: medianRerun(app), against, limit: 4 },
    { name: 'Typing pause before a re-run', unit: 'ms', value: pause, limit: 150 },
  ];
};
