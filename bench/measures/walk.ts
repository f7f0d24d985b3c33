import type { Page } from '@playwright/test';
import { watchScripts } from '../../tests/support/scriptTraffic';
import { inNewTab, median, type Measure } from '../measure';

const FEW = 3;
const MANY = 30;

/** Moves within the running site, as a link does. */
async function follow(page: Page, path: string): Promise<void> {
  const last = await page.locator('article').elementHandle();
  await page.evaluate((to) => {
    history.pushState(null, '', `/${to}`);
    dispatchEvent(new PopStateEvent('popstate', { state: null }));
  }, path);
  await page.waitForFunction((article) => !article?.isConnected, last);
  await last?.dispose();
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
}

/** Reads thirty lessons from all over the site in one tab, running every sandbox. */
export const walk: Measure = (bench) =>
  inNewTab(bench, async (visit) => {
    const { page } = visit;
    const stride = bench.lessons.length / MANY;
    const route = Array.from({ length: MANY }, (_, step) => bench.lessons[Math.floor(step * stride)] ?? '');
    const scripts = watchScripts(page);
    const shifts: number[] = [];

    // Both readings are taken on one page, so that they differ only by what the walk has left behind.
    async function megabytes(): Promise<number> {
      await follow(page, 'bench/app/');
      await visit.scrollThrough();
      return (await visit.heapBytes()) / 1e6;
    }

    await visit.load(`${bench.ours}bench/app/`);
    let against = NaN;
    for (const [index, lesson] of route.entries()) {
      if (index === FEW) against = await megabytes();
      await follow(page, lesson);
      await page.evaluate('layoutShift = 0');
      await visit.scrollThrough();
      shifts.push(await page.evaluate<number>('layoutShift'));
    }
    const value = await megabytes();
    const paths = (await scripts()).map(({ path }) => path);

    return [
      { name: `Memory after ${MANY} lessons, against ${FEW}`, unit: 'MB', value, against, limit: 1.2 },
      { name: 'Layout shift over a whole lesson, median', unit: '', value: median(shifts), limit: 0.02 },
      { name: 'The same, worst lesson', unit: '', value: Math.max(...shifts), limit: 0.02 },
      { name: 'Scripts fetched twice', unit: '', value: paths.length - new Set(paths).size, limit: 0 },
    ];
  });
