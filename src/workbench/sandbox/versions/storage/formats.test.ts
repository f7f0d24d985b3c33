import { openDB } from 'idb';
import { describe, expect, it } from 'vitest';
import { Browser, ORIGINAL, PREFIX } from '../fixtures/browser';
import { listed, rowsOf } from '../fixtures/listed';
import earlier from './fixtures/earlier-v1.json';
import edits from './fixtures/edits-v1.json';
import current from './fixtures/versions-v2.json';

const EDITS = `${PREFIX}edits:lesson/name`;
const recordOf = (...texts: string[]): string =>
  JSON.stringify({
    version: 1,
    drafts: texts.map((text) => ({ stamp: text, base: '1rbv3l0', files: { 'index.js': text } })),
  });

function holding(key: string, text: string): Browser {
  const browser = new Browser();
  browser.items.set(key, text);
  return browser;
}

describe('format 2', () => {
  it('opens its fixture', async () => {
    const browser = new Browser();
    const before = await browser.open();
    await before.hear();
    await before.run(async () => {
      const database = await openDB('dva-knowledge-map', 1);
      await database.put('snapshots', current.snapshots.s1, ['lesson/name', 's1']);
      await database.put('versions', current.versions[0], ['lesson/name', 'a1']);
    });
    browser.items.set(`${PREFIX}stored:lesson/name`, 'x');
    browser.items.set(`${PREFIX}journal:lesson/name|a2|1797854400001`, JSON.stringify(current.journal));

    const tab = await browser.open();
    expect(tab.text).toBe('solved');
    await tab.run(() => tab.history.backToAttempt());
    expect(Object.entries(tab.workspace.state.files)).toEqual([
      ['new.js', 'new'],
      ['index.js', "const a = '数据';"],
    ]);
    expect(tab.history.state.current.stack).toBe('dva-3');
  });

  it.each([
    ['newer', { format: 3 }],
    ['damaged', { format: 2, id: 7 }],
    ['damaged', { ...current.versions[0], id: 'odd' }],
  ])('keeps a %s record in the database, says so, and goes on saving', async (reason, record) => {
    const before = await holding(`${PREFIX}stored:lesson/name`, 'x').open();
    const database = await before.run(() => openDB('dva-knowledge-map', 1));
    await before.run(() => database.put('versions', record, ['lesson/name', 'odd']));
    const tab = await before.reload();
    expect(tab.history.state.unopened).toBe(reason);
    tab.type('mine');
    const after = await tab.reload();
    expect([after.text, await after.run(() => database.get('versions', ['lesson/name', 'odd']))]).toEqual([
      'mine',
      record,
    ]);
  });
});

it('deletes only the records that cannot be read', async () => {
  const tab = await holding(`${PREFIX}journal:lesson/name|a|1`, '{"format":2,"exa').open();
  await tab.hear();
  tab.type('mine');
  await tab.run(async () =>
    (await openDB('dva-knowledge-map', 1)).put('versions', 7, ['lesson/name', 'odd']),
  );
  await tab.hear();
  expect(tab.history.state.unopened).toBe('damaged');
  await tab.run(() => tab.store.removeUnreadable('lesson/name'));
  await tab.hear();
  expect([tab.history.state.unopened, await rowsOf(tab)]).toEqual([undefined, ['edited: mine']]);
});

describe('format 1', () => {
  it('opens the saved edits of its fixture, and then removes the record', async () => {
    const browser = holding(EDITS, JSON.stringify(edits));
    const tab = await (await browser.open()).reload();
    expect(tab.workspace.state).toMatchObject({ files: edits.drafts[0]?.files, changed: true });
    expect([tab.history.state.outdated, browser.items.has(EDITS)]).toEqual([false, false]);
  });

  it('keeps every draft, and opens the first', async () => {
    const tab = await holding(EDITS, recordOf('a', 'b', 'c')).open();
    expect([tab.text, await rowsOf(tab)]).toEqual(['a', ['edited: a', 'edited: b', 'edited: c']]);
  });

  it('lists the earlier projects of its fixture without opening one', async () => {
    const browser = holding(`${PREFIX}playground-earlier`, JSON.stringify(earlier));
    const tab = await browser.open(ORIGINAL, 'playground/own');
    expect(tab.workspace.state.changed).toBe(false);
    expect((await listed(tab)).map(({ version: { time }, files }) => ({ time, files }))).toEqual(
      earlier.projects,
    );
    expect(browser.items.has(`${PREFIX}playground-earlier`)).toBe(false);
  });

  it('opens a record that cannot be copied yet, and leaves it in place', async () => {
    const browser = holding(EDITS, recordOf('a', 'b'));
    browser.fill();
    const tab = await browser.open();
    expect([tab.text, await rowsOf(tab), browser.items.get(EDITS)]).toEqual([
      'a',
      ['edited: a', 'edited: b'],
      recordOf('a', 'b'),
    ]);
  });

  it('takes in what a tab of the old release writes later, and each draft once', async () => {
    const browser = holding(EDITS, recordOf('a'));
    (await browser.open()).type('new');
    browser.items.set(EDITS, recordOf('later', 'a'));
    expect((await rowsOf(await browser.open())).sort()).toEqual([
      'edited: a',
      'edited: later',
      'edited: new',
    ]);
  });

  it.each([
    ['damaged', '{"version":1,"draf', 'one'],
    ['damaged', 'null', 'one'],
    ['damaged', recordOf('a', 'b').replace('{"index.js":"a"}', '{"index.js":1}'), 'b'],
    ['newer', '{"version":2}', 'one'],
  ])('keeps a %s record, says so, and goes on saving: %s', async (reason, record, text) => {
    const tab = await holding(EDITS, record).open();
    expect([tab.history.state.unopened, tab.text]).toEqual([reason, text]);
    tab.type('mine');
    expect([(await tab.reload()).text, tab.browser.items.get(EDITS)]).toEqual(['mine', record]);

    const last = await tab.reload();
    const rows = await rowsOf(last);
    await last.run(() => last.store.removeUnreadable('lesson/name'));
    await last.hear();
    expect([last.history.state.unopened, await rowsOf(last)]).toEqual([undefined, rows]);
  });
});
