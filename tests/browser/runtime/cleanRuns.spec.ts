import { expect, test } from '../../support/frameTest';

const isSameFrame = async (frame, action) => {
  const before = await frame.page.locator('iframe').elementHandle();
  await action();
  return before.evaluate((iframe) => iframe.isConnected);
};

test('nothing of one run is left in the next', async ({ frame }) => {
  await frame.run(`
    const old = console.log;
    setInterval(() => console.log('interval'), 1);
    (function paint() { requestAnimationFrame(paint); console.log('frame'); })();
    (async () => { for (;;) { await new Response('x').text(); await new Promise((go) => setTimeout(go)); console.log('loop'); } })();
    addEventListener('ping', eval('() => console.log("window")'));
    document.addEventListener('ping', eval('() => console.log("document")'));
    document.body.addEventListener('ping', eval('() => console.log("body")'));
    window.onclick = eval('() => console.log("handler")');
    window.leftOver = 1;
    Array.prototype.last = () => {};
    Math.random = () => 4;
    localStorage.setItem('token', 'x');
    document.cookie = 'a=b';
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'body { opacity: 0.5 }' }));
    document.body.className = 'old';
    await 0;
    console.log = Array.prototype.map = null;`);
  const wasWarm = await isSameFrame(frame, () =>
    frame.run(`
      document.body.dispatchEvent(new Event('ping', { bubbles: true }));
      document.body.click();
      await new Promise((resolve) => setTimeout(resolve, 80));
      console.log(typeof leftOver, typeof [].last, Math.random() < 1, localStorage.length, [document.cookie, document.body.className], getComputedStyle(document.body).opacity);`),
  );
  expect([...frame.all('problem'), ...frame.rows()]).toEqual(["undefined undefined true 0 ['', ''] 1"]);
  expect(wasWarm).toBe(true);
});

for (const change of [
  'Object.freeze(Math);',
  "Object.defineProperty(window, 'fixed', { value: 1 });",
  "customElements.define('x-card', class extends HTMLElement {});",
]) {
  test(`a run gets a new frame after ${change}`, async ({ frame }) => {
    await frame.run(change);
    await frame.run(`console.log(Object.isFrozen(Math), typeof fixed, customElements.get('x-card'));`);
    expect(frame.rows()).toEqual(['false undefined undefined']);
  });
}

test('libraries behave and warn on the second run as on the first', async ({ frame }) => {
  const program = `
    import dva from 'dva';
    import dynamic from 'dva/dynamic';
    const app = dva();
    const Page = dynamic({
      app,
      models: () => [Promise.resolve({ namespace: 'late', state: 7 })],
      component: async () => () => { console.log(app._store.getState().late); return [<i />, <i />]; },
    });
    app.router(() => <Page />);
    app.start('#root');`;
  await frame.run('');
  for (let run = 0; run < 2; run += 1) {
    const wasWarm = await isSameFrame(frame, () => frame.run(program));
    await frame.until(() => frame.rows().length >= 2);
    expect(frame.rows()).toEqual(['7', expect.stringContaining('unique "key"')]);
    expect(wasWarm).toBe(true);
  }
});

test('a syntax error leaves the last picture up', async ({ frame }) => {
  await frame.run(`document.body.textContent = 'last picture';`);
  await frame.run('const = ;');
  expect(frame.all('problem')).toMatchObject([{ kind: 'compile' }]);
  await expect(frame.preview.locator('body')).toHaveText('last picture');
});

test('storage works for the length of a run', async ({ frame }) => {
  await frame.run(`
    localStorage.setItem('count', 1);
    localStorage.token = 'abc';
    document.cookie = 'a=1; path=/';
    document.cookie = 'b=2';
    document.cookie = 'a=; max-age=0';
    console.log({ ...localStorage }, localStorage.getItem('nope'), sessionStorage.length, document.cookie);`);
  expect(frame.rows()).toEqual(["{ count: '1', token: 'abc' } null 0 b=2"]);
});
