import { expect, test } from '../../support/frameTest';

const app = (options) => `
  import dva from 'dva';
  import { Router, Route, Link } from 'dva/router';
  import { createBrowserHistory } from 'history';
  const app = dva(${options});
  const Page = ({ location }) => <><h1>{location.pathname + location.search}</h1><Link to="/users?page=2">Users</Link></>;
  app.router(({ history }) => <Router history={history}><Route component={Page} /></Router>);
  app.start('#root');`;

for (const [kind, options, prefix] of [
  ['hash', '', '/#'],
  ['browser', '{ history: createBrowserHistory() }', ''],
]) {
  test(`a ${kind} history and the address bar follow each other`, async ({ frame }) => {
    const pageHistory = await frame.page.evaluate(() => history.length);
    await frame.run(app(options), { address: `${prefix}/start` });
    const heading = frame.preview.getByRole('heading');
    const address = () => frame.all('address').at(-1);
    await expect(heading).toHaveText('/start');

    await frame.preview.getByRole('link').click();
    await expect(heading).toHaveText('/users?page=2');
    await expect
      .poll(address)
      .toMatchObject({ url: `${prefix}/users?page=2`, canGoBack: true, canGoForward: false });

    await frame.send({ type: 'go', delta: -1 });
    await expect(heading).toHaveText('/start');
    await expect.poll(address).toMatchObject({ canGoBack: false, canGoForward: true });

    await frame.send({ type: 'navigate', url: `${prefix}/typed` });
    await expect(heading).toHaveText('/typed');
    expect([...frame.all('problem'), ...frame.rows()]).toEqual([]);
    expect(await frame.page.evaluate(() => history.length)).toBe(pageHistory);
  });
}

test('an app that does not route has no address bar', async ({ frame }) => {
  await frame.run(`import dva from 'dva'; const app = dva(); app.router(() => null); app.start('#root');`);
  expect(frame.all('address')).toEqual([]);
});

test('importing the router brings an address bar only for what follows an address', async ({ frame }) => {
  await frame.run(`import { matchPath } from 'dva/router'; console.log(matchPath('/a', '/a').isExact);`);
  expect(frame.rows()).toEqual(['true']);
  expect(frame.all('address')).toEqual([]);
  await frame.run(`import { Link } from 'dva/router'; console.log(typeof Link);`);
  expect(frame.all('address')).toMatchObject([{ url: '/' }]);
});

test("every way of naming location gives the preview's", async ({ frame }) => {
  await frame.run(
    `const { location: taken } = window;
     const shadow = (location) => location;
     location.hash = '#top';
     console.log(window.location.pathname, document.location.search, taken.hash, { location }.location.hash, shadow(1));`,
    { address: '/users?page=2' },
  );
  expect(frame.rows()).toEqual(['/users ?page=2 #top #top 1']);
});

test('links and forms leave the preview standing', async ({ frame }) => {
  await frame.run(`document.body.innerHTML = \`
    <a href="/inside">inside</a> <a href="${frame.page.url()}" target="_top">outside</a>
    <a href="/stopped" target="_self" onclick="event.stopPropagation()">stopped</a>
    <a href="/prevented" onclick="event.preventDefault()">prevented</a>
    <form><button>send</button></form>\`;`);
  for (const text of ['inside', 'outside', 'stopped', 'prevented', 'send'])
    await frame.preview.getByText(text).click();
  await frame.until(() => frame.rows().length === 2);
  expect(frame.rows()).toEqual([
    expect.stringContaining('was not opened'),
    expect.stringContaining('preventDefault'),
  ]);
  expect(frame.all('address').map(({ url }) => url)).toEqual(['/inside', '/stopped']);
  await expect(frame.preview.getByText('inside')).toBeVisible();
});
