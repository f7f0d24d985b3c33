import { findSandbox, linkTo } from '../../tests/browser/sandbox';
import { inNewTab, type Measure } from '../measure';
import { RUNAWAYS } from '../sites/programs';

export const runaways: Measure = async (bench) => {
  const times: number[] = [];
  for (const code of RUNAWAYS) {
    await inNewTab(bench, async ({ page, moments }) => {
      await page.goto(bench.ours + linkTo({ 'index.js': "import 'dva';" }));
      const sandbox = await findSandbox(page);
      await sandbox.setCode(code);
      await sandbox.alerts.filter({ hasText: 'Stopped' }).waitFor();
      times.push(Date.now() - moments.run);
    });
  }
  return [
    {
      name: 'Stopping runaway code, slowest of three kinds',
      unit: 'ms',
      value: Math.max(...times),
      limit: 2000,
    },
  ];
};
