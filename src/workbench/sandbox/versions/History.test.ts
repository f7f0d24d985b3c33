import { describe, expect, it, vi } from 'vitest';
import { Browser, ORIGINAL, type Tab } from './fixtures/browser';
import { listed, rowsOf } from './fixtures/listed';
import { startOver } from './startOver';

// The store holds more than a share link does.
vi.mock('../../../protocol/files/checkLimits', () => ({ checkLimits: () => undefined }));

const SOLUTION = { 'index.js': 'solved', 'model.js': 'solved too' };
const back = (tab: Tab) => tab.run(() => tab.history.backToAttempt());
const nextQuestion = (tab: Tab) => vi.waitUntil(() => tab.history.state.question, { interval: 1 });

vi.useFakeTimers({ toFake: ['Date'] });

async function edited(text = 'mine', browser = new Browser()) {
  vi.setSystemTime(Date.now() + 100);
  const tab = await browser.open();
  tab.type(text);
  return tab;
}

describe('typing', () => {
  it('leaves the database alone for a reader with no stored work', async () => {
    const browser = new Browser();
    await browser.open();
    expect([await browser.factory.databases(), browser.items.size]).toEqual([[], 0]);
  });

  it('survives an instant reload, and leaves the journal once it is in the database', async () => {
    const tab = await (await edited()).reload();
    expect(tab.text).toBe('mine');
    expect([...tab.browser.items.keys()]).toEqual(['dva-knowledge-map:stored:lesson/name']);
  });

  it('writes only the change in a project of 2,000 files and 20 MB', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 2000 }, (_, index) => [`file${index}.js`, `${index}`.padEnd(10_400, '.')]),
    );
    const browser = new Browser();
    const tab = await browser.open();
    await tab.replace('import', files);
    browser.written = 0;
    for (const key of 'abc') tab.type(tab.workspace.state.files['file7.js'] + key, 'file7.js');
    await tab.settle();
    tab.type('last key', 'file8.js');
    await tab.replace('solution', SOLUTION);
    expect(browser.written).toBeLessThan(5000);

    const reloaded = await tab.reload();
    await back(reloaded);
    const expected = { ...files, 'file7.js': `${files['file7.js']}abc`, 'file8.js': 'last key' };
    expect(JSON.stringify(reloaded.workspace.state.files) === JSON.stringify(expected)).toBe(true);
  });

  it('keeps what a paste over everything took away', async () => {
    const long = 'work '.repeat(50);
    const tab = await edited(long);
    tab.type('pasted');
    expect(await rowsOf(await tab.reload())).toEqual(['edited: pasted', `edited: ${long}`]);
  });

  it('asks about changed code until the reader has chosen', async () => {
    const rewritten = { ...ORIGINAL, 'model.js': 'three' };
    let tab = await (await edited()).reload({ 'model.js': 'two', 'index.js': 'one' });
    expect(tab.history.state.outdated).toBe(false);
    tab = await tab.reload(rewritten);
    tab.type('edited more');
    tab = await tab.reload();
    expect([tab.text, tab.history.state.outdated]).toEqual(['edited more', true]);
    tab.run(() => tab.history.confirm());
    expect((await tab.reload()).history.state.outdated).toBe(false);
  });

  it.each(['localRoom', 'isDatabaseFull'] as const)(
    'is kept when only one store is full: %s',
    async (field) => {
      const tab = await edited(
        'mine',
        Object.assign(new Browser(), { [field]: field === 'localRoom' ? 0 : true }),
      );
      await tab.settle();
      expect([tab.history.state.trouble, (await tab.reload()).text]).toEqual([undefined, 'mine']);
    },
  );

  it('comes back when localStorage was full, and has room again', async () => {
    const tab = await edited('mine', Object.assign(new Browser(), { localRoom: 0 }));
    await tab.settle();
    tab.browser.fill(false);
    expect((await tab.reload()).text).toBe('mine');
  });

  it('says when both are full, and recovers with them', async () => {
    const tab = await edited('first');
    tab.browser.fill();
    tab.type('second');
    await tab.settle();
    expect([tab.text, tab.history.state.trouble]).toEqual(['second', 'full']);
    tab.browser.fill(false);
    tab.type('third');
    await tab.settle();
    expect([tab.history.state.trouble, (await tab.reload()).text]).toEqual([undefined, 'third']);
  });
});

describe('replacing', () => {
  it('keeps a version with its time, cause and last edited line', async () => {
    const tab = await edited('one\nconst mine = 1;');
    tab.type('one\nconst mine = 12;');
    const before = Date.now();
    await tab.replace('reset', tab.workspace.original);
    const reloaded = await tab.reload({ 'index.js': 'rewritten' });
    expect([reloaded.text, reloaded.history.state.outdated]).toEqual(['rewritten', false]);
    const [row, ...others] = await listed(reloaded);
    expect(others).toEqual([]);
    expect(row?.version).toMatchObject({
      cause: { kind: 'reset' },
      preview: { path: 'index.js', line: 'const mine = 12;' },
    });
    expect(row?.version.time).toBeGreaterThanOrEqual(before);
  });

  it('pushes nothing out', async () => {
    const tab = await edited();
    for (let count = 0; count < 40; count++) await tab.replace('delete', { 'index.js': `${count}` });
    const rows = await rowsOf(await tab.reload());
    expect([rows.length, rows.at(-1)]).toEqual([41, 'delete: mine']);
  });

  it('asks first when no version can be kept, and changes nothing on a no', async () => {
    const tab = await edited();
    tab.browser.fill();
    for (const [answer, text] of [
      [false, 'mine'],
      [true, 'solved'],
    ] as const) {
      const replaced = tab.replace('solution', SOLUTION);
      const question = await nextQuestion(tab);
      expect([question.reason, tab.text]).toEqual(['full', 'mine']);
      question.answer(answer);
      expect([await replaced, tab.text]).toEqual([answer, text]);
    }
    await back(tab);
    expect(tab.text).toBe('mine');
  });

  it('keeps a key that is typed while a version is being kept', async () => {
    const tab = await edited();
    tab.browser.localRoom = 0;
    const replaced = tab.replace('template', SOLUTION);
    await new Promise(setImmediate);
    tab.type('mine, and more');
    await replaced;
    const reloaded = await tab.reload();
    expect([reloaded.text, (await rowsOf(reloaded))[0]]).toEqual(['solved', 'template: mine, and more']);
  });

  it('leads back to the whole attempt after a reload, an edit to the solution and the solution again', async () => {
    let tab = await edited();
    tab.type('my model', 'model.js');
    await tab.replace('solution', SOLUTION);
    tab = await tab.reload();
    tab.type('solved!');
    await tab.replace('solution', SOLUTION);
    tab = await tab.reload();
    await back(tab);
    expect(tab.workspace.state.files).toEqual({ 'index.js': 'mine', 'model.js': 'my model' });
    expect(tab.history.state.attemptId).toBeUndefined();
    expect(await rowsOf(tab)).toEqual(['solution: solved!', 'solution: mine']);
  });

  it('has no attempt to lead back to when nothing was edited', async () => {
    const tab = await new Browser().open();
    await tab.replace('solution', SOLUTION);
    expect([tab.history.state.attemptId, await rowsOf(tab)]).toEqual([undefined, []]);
  });
});

describe('several tabs', () => {
  it('a tab that has not been edited follows the newest', async () => {
    const browser = new Browser();
    const idle = await browser.open();
    await edited('from another', browser);
    await idle.hear();
    expect(idle.text).toBe('from another');
  });

  it('each comes back from a reload as it was, and a new one opens the newest and lists them all', async () => {
    const browser = new Browser();
    const tabs = [await edited('a', browser), await edited('b', browser), await edited('c', browser)];
    for (const tab of tabs) await tab.hear();
    const reloaded = await Promise.all(tabs.map((tab) => tab.reload()));
    expect(reloaded.map(({ text }) => text)).toEqual(['a', 'b', 'c']);
    const fresh = await browser.open();
    expect([fresh.text, await rowsOf(fresh)]).toEqual(['c', ['edited: c', 'edited: b', 'edited: a']]);
  });

  it('Start over reaches all of them, and keeps their versions', async () => {
    const browser = new Browser();
    const [a, b] = [await edited('a', browser), await edited('b', browser)];
    expect(await a.run(() => startOver(['lesson/name', 'lesson/untouched'], a.store))).toBe(true);
    await a.hear();
    const reloaded = await b.reload();
    expect([a.text, reloaded.text, await rowsOf(a)]).toEqual(['one', 'one', ['start-over: b', 'edited: a']]);
  });

  it('a tab whose work is deleted elsewhere keeps it on show, says so, and can store it again', async () => {
    const tab = await new Browser().open();
    await tab.replace('import', { 'index.js': 'mine', 'bulk.js': '.'.repeat(50_000) });
    await tab.settle();
    await tab.run(() => tab.store.clear('lesson/name'));
    expect(tab.browser.items.size).toBe(0);
    await tab.hear();
    expect([tab.text, tab.history.state.trouble]).toEqual(['mine', 'deleted']);
    tab.type('mine still');
    expect((await tab.reload()).workspace.state.files['bulk.js']).toHaveLength(50_000);
  });
});
