import { expect, test } from '@playwright/test';
import { findSandbox, linkTo, openFiles } from './sandbox';

test('Share copies a link that opens the edited snippet', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const sandbox = await openFiles(page, { 'index.jsx': '<p>Hello</p>' }, { kind: 'snippet' });
  await sandbox.setCode('<p>你好</p>');
  await sandbox.button('Share').click();
  await expect(sandbox.root.getByText('Link copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect((await findSandbox(page)).preview.getByText('你好')).toBeVisible();
});

test('the link is shown when the clipboard refuses it', async ({ page }) => {
  const sandbox = await openFiles(page, '1;');
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('', 'NotAllowedError'));
  });
  await sandbox.button('Share').click();
  const field = sandbox.root.getByLabel('Link to this code');
  await expect(field).toHaveValue(/\/playground\/#v1=[\w-]+$/);
  await expect(field).toBeFocused();
});

test('a link that cannot be opened says why', async ({ page }) => {
  const tooMany = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [`${index}.js`, '']));
  for (const [link, message] of [
    [linkTo({ 'index.js': 'console.log(1);' }).slice(0, -6), 'cut off or damaged'],
    [linkTo(tooMany), '100 files'],
    [linkTo({ 'index.js': 'x'.repeat(600_000) }), '500 KB a file'],
    [linkTo({ 'index.js': 'x'.repeat(20_000_000) }), '2 MB a project'],
    [linkTo({ '../<b>.js': '' }), '"../<b>.js" is not a valid path'],
  ] as const) {
    await page.goto(link);
    await expect(page.getByRole('alert')).toContainText(message);
  }
});

test('a link runs on its stack, and one that the site lacks is named', async ({ page }) => {
  const files = { 'index.js': 'console.log(1);' };
  await page.goto(linkTo(files));
  await expect(page.locator('[data-sandbox]')).toHaveAttribute('data-stack', 'dva-3');
  await page.goto(linkTo(files, { stack: 'dva-9' }));
  await expect(page.getByRole('alert')).toContainText('needs the stack "dva-9"');
});

test('the address bar starts where the link says, and has a history of its own', async ({ page }) => {
  const code = `import dva from 'dva';
import { Router, Route, Link } from 'dva/router';
const app = dva();
app.router(({ history }) => (
  <Router history={history}>
    <Route render={({ location }) => <Link to="/next">At {location.pathname}</Link>} />
  </Router>
));
app.start('#root');`;
  const sandbox = await openFiles(page, code, { address: '/#/users' });
  const address = sandbox.root.getByRole('textbox', { name: 'Address' });
  const link = sandbox.preview.getByRole('link');
  const pageUrl = page.url();
  await expect(link).toHaveText('At /users');
  await expect(sandbox.button('Back')).toBeDisabled();
  await link.click();
  await expect(address).toHaveValue('/#/next');
  await sandbox.button('Back').click();
  await expect(link).toHaveText('At /users');
  await sandbox.button('Forward').click();
  await expect(link).toHaveText('At /next');
  await address.fill('typed');
  await address.press('Enter');
  await expect(link).toHaveText('At /typed');
  await sandbox.setCode(code.replace('At ', 'Still at '));
  await expect(link).toHaveText('Still at /typed');
  await sandbox.run();
  await expect(link).toHaveText('Still at /users');
  expect(page.url()).toBe(pageUrl);
});
