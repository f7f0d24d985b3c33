import { createServer } from 'node:http';
import { openBareFrames } from '../../support/bareFrame';
import { expect, test } from '../../support/frameTest';
import { prepareOutage } from '../../support/outage';

/** A server of the test's own, which hears any request that gets out of the frame. */
async function listen() {
  const heard = [];
  const server = createServer((request, response) => response.end(String(heard.push(request.url))));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    heard,
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

test('a program cannot reach the page or move it', async ({ frame }) => {
  const address = frame.page.url();
  await frame.run(`
    const attempts = [() => parent.document.title, () => top.localStorage.length, () => eval('top.location = "${address}moved"'), () => indexedDB.open('x')];
    for (const attempt of attempts) try { attempt(); console.log('reached'); } catch (error) { console.log(error.name); }
    parent.postMessage({ type: 'events', runId: 1, events: [{ type: 'console', level: 'log', depth: 0, values: [{ kind: 'string', text: 'forged' }] }] }, '*');
    await new Promise((resolve) => setTimeout(resolve, 50));`);
  expect(frame.rows()).toEqual(Array(4).fill('SecurityError'));
  expect(frame.page.url()).toBe(address);
});

test('no request leaves the frame, not even by navigating it', async ({ frame }) => {
  const server = await listen();
  await frame.run(`
    const url = '${server.url}';
    navigator.sendBeacon(url + '/beacon');
    const loads = [['img', 'src'], ['script', 'src'], ['link', 'href']].map(([tag, attribute]) => new Promise((resolve) => {
      document.body.append(Object.assign(document.createElement(tag), { rel: 'stylesheet', [attribute]: url + '/' + tag, onerror: resolve, onload: resolve }));
    }));
    await Promise.all(loads);
    await new Promise((resolve) => { new EventSource(url + '/events').onerror = resolve; });
    eval('location').href = url + '/navigated';`);
  await frame.until(() => frame.all('problem').length > 0);
  expect(frame.all('problem')).toMatchObject([
    { kind: 'stopped', message: expect.stringContaining('another page') },
  ]);

  await fetch(`${server.url}/control`);
  server.close();
  expect(server.heard).toEqual(['/control']);
  await frame.run(`console.log('next');`);
  expect(frame.rows()).toEqual(['next']);
});

test('the guard stops code that swallows its exception', async ({ frame }) => {
  await frame.run(`\nfor (;;) { try { await 0; while (true); } catch { continue; } finally { continue; } }`);
  expect(frame.all('problem')).toMatchObject([{ kind: 'stopped', location: { file: 'index.js', line: 2 } }]);
  await frame.run(`console.log('next');`);
  expect(frame.rows()).toEqual(['next']);
});

test('the watchdog stops a frozen frame and brings its neighbour back', async ({ page, bareUrl }) => {
  const [neighbour, frozen] = await openBareFrames(page, bareUrl, 2);
  await neighbour.run(`addEventListener('popstate', () => console.log(location.pathname));`);
  await frozen.run(`/^(a+)+$/.test('a'.repeat(60) + '!');`);
  expect(frozen.all('problem')).toMatchObject([
    { kind: 'stopped', message: expect.stringContaining('no longer answered') },
  ]);

  await frozen.run(`console.log('mended');`);
  expect(frozen.rows()).toEqual(['mended']);
  await expect(async () => {
    await neighbour.send({ type: 'navigate', url: `/alive${Date.now()}` });
    expect(neighbour.rows()).toContainEqual(expect.stringContaining('/alive'));
  }).toPass();
  expect(neighbour.all('problem')).toEqual([]);
});

test('a library that fails to load is named, and the next run tries again', async ({ page, bareUrl }) => {
  const outage = await prepareOutage(page, '**/classnames.*');
  const [frame] = await openBareFrames(page, bareUrl);
  const program = `import cx from 'classnames'; console.log(cx('loaded'));`;
  outage.isOn = true;
  await frame.run(program);
  expect(frame.all('problem')).toMatchObject([
    { kind: 'load', message: expect.stringContaining('classnames') },
  ]);
  outage.isOn = false;
  await frame.run(program);
  expect(frame.rows()).toEqual(['loaded']);
});
