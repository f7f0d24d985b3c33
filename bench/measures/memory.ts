import { inNewTab, type Measure } from '../measure';

const MEGABYTE = 1e6;

export const rerunMemory: Measure = (bench) =>
  inNewTab(bench, async (visit) => {
    await visit.load(`${bench.ours}bench/app/`);
    await visit.placeCaret();
    let against = NaN;
    for (let turn = 0; turn < 200; turn += 1) {
      if (turn === 20) against = (await visit.heapBytes()) / MEGABYTE;
      await visit.edit(turn);
    }
    const value = (await visit.heapBytes()) / MEGABYTE;
    return [{ name: 'Memory after 200 re-runs, against 20', unit: 'MB', value, against, limit: 1.2 }];
  });
