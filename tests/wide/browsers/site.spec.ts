import { writeFile } from 'node:fs/promises';
import { openSite } from '../../../bin/server/site.mjs';
import { BUILD } from '../delivery/builds';
import { StaticHost } from '../delivery/StaticHost';
import { linkTo } from '../../browser/sandbox';
import { zipOf } from '../../support/zips';
import { test as base, expect } from './browserTest';
import { Visitor } from './Visitor';

const LESSON = 'effects/waiting/';
const ROWS = '[role=log] [data-level]';
const ALERT = '[data-sandbox] [role=alert]';

/** Each test has a port of its own, and so finds nothing that another has stored. */
const test = base.extend<{ host: StaticHost; visitor: Visitor }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
  host: async ({}, use) => {
    const host = new StaticHost(BUILD, openSite(BUILD).baseUrl);
    await host.start();
    await use(host);
    await host.stop();
  },
  visitor: async ({ tab, host }, use, info) => {
    await use(new Visitor(tab, host.url));
    if (info.status !== 'passed')
      await writeFile(info.outputPath('page.txt'), await tab.evaluate(() => document.body.innerText));
    await tab.goto('about:blank');
  },
});

test('a lesson runs, and Check fails the start of an exercise and passes its solution', async ({
  visitor,
}) => {
  await visitor.open(LESSON);
  await visitor.reach('[data-sandbox]', '[data-status=ready]');
  expect(await visitor.texts('[data-old-browser]')).toEqual([]);

  const exercise = '[data-exercise="waiting/empty-receipt"]';
  await visitor.reach(`${exercise} [data-sandbox]`, '[data-status=ready]');
  await visitor.press('Check', exercise);
  await visitor.see(`${exercise}[data-result=failed]`);
  await visitor.press('Show solution', exercise);
  await visitor.press('Use solution', exercise);
  await visitor.see(`${exercise} p`, /The code has changed/);
  await visitor.press('Check', exercise);
  await visitor.see(`${exercise}[data-result=passed]`);
});

test('a link runs, and an error names its line', async ({ visitor }) => {
  await visitor.open(
    linkTo({
      'index.js': `import { city } from './user';\nconsole.log((await fetch('/api/todos')).status);\nsetTimeout(city);`,
      'user.js': `const user = {};\nexport const city = () => user.address.city;`,
    }),
  );
  await visitor.see(ROWS, /^200$/);
  await visitor.see(ALERT, /user\.js:2/);
  await visitor.see(ALERT, /TypeError: .*city/);
});

test('a runaway is stopped, and what is typed next runs', async ({ visitor, tab }) => {
  await visitor.open(linkTo({ 'index.js': `let n = Infinity\nwhile (n--);\nconsole.log('free');` }));
  await visitor.see(ALERT, /Stopped/);
  await visitor.see(ALERT, /index\.js:2/);
  await visitor.see('.cm-content');
  await tab.typeInto('.cm-line', '&&3');
  await visitor.see(ROWS, /^free$/);
});

test('a zip opens and runs', async ({ visitor, tab }, info) => {
  const zip = info.outputPath('shop.zip');
  await writeFile(
    zip,
    await zipOf({
      'shop/src/index.js': `import { total } from './cart';\nimport './look.less';\nconsole.log('total', total);`,
      'shop/src/cart.ts': 'export const total: number = 42;',
      'shop/src/look.less': '@gap: 1px; p { margin: @gap; }',
    }),
  );
  await visitor.open('playground/');
  await visitor.see('[data-sandbox][data-status=ready]');
  await tab.chooseFile('input[type=file][multiple]', zip);
  await visitor.see(ROWS, /^total 42$/);
});

test('the saved site works with its host stopped', async ({ visitor, host }) => {
  await visitor.open('progress/');
  await visitor.press('Save for offline');
  await visitor.findButton('Saved for offline');
  await host.stop();
  await visitor.open(LESSON);
  await visitor.reach('[data-sandbox]', '[data-status=ready]');
});
