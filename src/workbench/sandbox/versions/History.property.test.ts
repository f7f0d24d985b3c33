import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import type { Files } from '../../../protocol/program';
import { Browser, ORIGINAL, PREFIX, type Tab } from './fixtures/browser';
import { listed } from './fixtures/listed';
import { startOver } from './startOver';
import { distinctWork } from './storage/version';

// Time moves only between steps, and the database is written only when a step says so.
vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });

const STEPS = [
  ...['type', 'type', 'type', 'type', 'reset', 'solution', 'import', 'importLarge', 'deleteFile'],
  ...['restore', 'undo', 'back', 'reload', 'reload', 'close', 'duplicate', 'settle', 'hear', 'wait'],
  ...['fillBoth', 'fillLocal', 'fillDatabase', 'free', 'free', 'deleteVersion', 'startOver', 'oldTabWrites'],
];
const BULK = '// bulk\n'.repeat(2500);
const nameOf = (files: Files): string => JSON.stringify(files).replace(JSON.stringify(BULK), '"bulk"');

class Reader {
  readonly browser = new Browser();
  readonly tabs: Tab[] = [];
  /** Every text that was shown as saved, with the tabs that can still type over it, or `kept` for a version. */
  readonly owed = new Map<string, Set<Tab | 'kept'>>();
  /** For each tab, the text that it last showed as saved, which its next key types over. */
  private readonly drafts = new Map<Tab, string>();
  /** The tabs that must come back from a reload as they are. */
  private readonly owning = new Set<Tab>();
  private count = 0;

  async take(step: string, index: number, choice: number): Promise<void> {
    const { browser } = this;
    vi.setSystemTime(Date.now() + 100);
    const tab = (this.tabs[index] ??= await browser.open());
    const { history, workspace } = tab;
    const text = `text ${++this.count}`;
    const versions = distinctWork(history.state.versions);
    const version = versions[choice % versions.length];
    const steps: Record<string, () => unknown> = {
      type: () => this.type(tab, text, choice % 2 ? 'index.js' : 'model.js'),
      reset: () => this.replace(tab, () => tab.replace('reset', workspace.original)),
      solution: () => this.replace(tab, () => tab.replace('solution', { 'index.js': 'solved' })),
      import: () => this.replace(tab, () => tab.replace('import', { 'index.js': text })),
      importLarge: () =>
        this.replace(tab, () => tab.replace('import', { 'index.js': text, 'bulk.js': BULK })),
      deleteFile: () => this.replace(tab, () => tab.replace('delete', { 'index.js': `${tab.text} alone` })),
      restore: () => version && this.replace(tab, () => history.restore(version)),
      undo: () => this.replace(tab, () => history.undo()),
      back: () => this.replace(tab, () => history.backToAttempt()),
      reload: () => this.reload(index),
      close: () => (tab.close(), delete this.tabs[index]),
      duplicate: async () => {
        this.tabs[(index + 1) % 3]?.close();
        this.tabs[(index + 1) % 3] = await browser.open(ORIGINAL, 'lesson/name', new Map(tab.sessionItems));
      },
      settle: () => tab.settle(),
      hear: () => tab.hear(),
      // Part of the way through a write.
      wait: () => (history.watch()(), new Promise(setImmediate)),
      fillBoth: () => browser.fill(),
      fillLocal: () => (browser.localRoom = 0),
      fillDatabase: () => (browser.isDatabaseFull = true),
      free: () => browser.fill(false),
      deleteVersion: async () => {
        await tab.hear();
        const rows = await listed(tab);
        const row = rows[choice % rows.length];
        if (!row) return;
        this.owed.delete(nameOf(row.files));
        this.owning.clear();
        await tab.store.remove(row.version);
        for (const other of this.tabs) await other?.hear();
      },
      startOver: () => (this.owning.clear(), startOver(['lesson/name'], tab.store)),
      oldTabWrites: () => {
        const key = `${PREFIX}edits:lesson/name`;
        const { drafts = [] } = JSON.parse(browser.items.get(key) ?? '{}');
        const draft = { stamp: text, base: 'b', files: { 'index.js': text } };
        browser.items.set(key, JSON.stringify({ version: 1, drafts: [draft, ...drafts] }));
        this.owe(nameOf(draft.files), 'kept');
      },
    };
    await tab.run(steps[step]!);
  }

  private async type(tab: Tab, text: string, path: string): Promise<void> {
    tab.type(text, path);
    // With no room in the journal, the page asks before it is left until the database has answered.
    await (this.browser.localRoom === 0 ? tab.settle() : new Promise(setImmediate));
    // Even a key that could not be stored yet may be stored later.
    this.owed.get(this.drafts.get(tab) ?? '')?.delete(tab);
    this.noteShown(tab);
  }

  private async replace(tab: Tab, action: () => Promise<unknown>): Promise<void> {
    const { files } = tab.workspace.state;
    const { current } = tab.history.state;
    let wasWarned = false;
    const stop = tab.history.subscribe(() => {
      const { question } = tab.history.state;
      if (!question) return;
      wasWarned = true;
      expect(tab.workspace.state.files).toBe(files);
      question.answer(this.count % 2 === 0);
    });
    await action().catch(() => undefined);
    stop();
    if (tab.history.state.current === current) return;
    if (!current.given && !wasWarned) this.owe(nameOf(files), 'kept');
    this.noteShown(tab);
  }

  private noteShown(tab: Tab): void {
    const name = nameOf(tab.workspace.state.files);
    const { trouble, current } = tab.history.state;
    this.drafts.set(tab, name);
    this.owning[trouble ? 'delete' : 'add'](tab);
    if (!trouble && !current.given) this.owe(name, tab);
  }

  private owe(name: string, holder: Tab | 'kept'): void {
    this.owed.set(name, new Set(this.owed.get(name)).add(holder));
  }

  private async reload(index: number): Promise<void> {
    const before = this.tabs[index]!;
    const after = (this.tabs[index] = await before.reload());
    if (!this.owning.has(before)) return;
    expect(nameOf(after.workspace.state.files)).toBe(nameOf(before.workspace.state.files));
    this.owning.add(after);
  }
}

it('whatever three tabs do, every text that was shown as saved can be reached, and a reload keeps its own', async () => {
  const step = fc.tuple(fc.constantFrom(...STEPS), fc.nat(2), fc.nat(20));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 40, size: 'max' }), async (steps) => {
      const reader = new Reader();
      for (const [name, tab, choice] of steps) await reader.take(name, tab, choice);
      reader.tabs.forEach((tab) => tab.close());
      // As the page of stored work does, this looks whether or not the example is marked.
      const last = await reader.browser.open();
      await last.hear();
      const reachable = (await listed(last)).map(({ files }) => nameOf(files));
      const lost = [...reader.owed].filter(
        ([name, holders]) => holders.size > 0 && !reachable.includes(name),
      );
      expect(lost.map(([name]) => name)).toEqual([]);
      expect(last.history.state.unopened).toBeUndefined();
    }),
    { seed: 12, numRuns: 150 },
  );
});
