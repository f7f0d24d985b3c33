import { kilobytes, scriptsToRead, watchScripts } from '../../tests/support/scriptTraffic';
import { inNewTab, median, type Measure } from '../measure';

export const scripts: Measure = async (bench) => {
  const sizeOf = (url: string): Promise<number> =>
    inNewTab(bench, async ({ page }) => kilobytes(await scriptsToRead(page, url)));
  const against = await sizeOf(`${bench.baseline}bench/counter/`);
  const counter = await sizeOf(`${bench.ours}bench/counter/`);
  const lessons: number[] = [];
  for (const lesson of bench.lessons) lessons.push(await sizeOf(bench.ours + lesson));

  const plain = await inNewTab(bench, async (visit) => {
    const fetched = watchScripts(visit.page);
    await visit.page.goto(`${bench.ours}javascript/const-let/`);
    await visit.scrollThrough();
    return fetched();
  });
  const libraries = plain.filter(({ path }) => /\/frame\/(dva|react)/.test(path));

  const budget = { unit: 'KB', against, limit: 0.9 };
  return [
    { name: 'Script before the counter page is readable', value: counter, ...budget },
    { name: 'The same, median lesson', value: median(lessons), ...budget },
    { name: 'The same, largest lesson', value: Math.max(...lessons), ...budget },
    { name: 'dva or React scripts in a plain lesson', unit: '', value: libraries.length, limit: 0 },
  ];
};
