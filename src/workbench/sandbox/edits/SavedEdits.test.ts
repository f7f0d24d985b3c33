import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Files } from '../../../protocol/program';
import { Workspace } from '../../editor/Workspace';
import fixture from './fixtures/v1.json';
import { SavedEdits } from './SavedEdits';

const KEY = 'dva-knowledge-map:edits:lesson/name';
const ORIGINAL = { 'index.js': 'one', 'model.js': 'two' };
const items = new Map<string, string>();
let refusal: string | undefined;

beforeEach(() => {
  items.clear();
  refusal = undefined;
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => items.delete(key),
    setItem(key: string, text: string) {
      if (refusal) throw new DOMException('', refusal);
      items.set(key, text);
    },
  });
});
afterEach(() => vi.unstubAllGlobals());

function openTab(original: Files = ORIGINAL) {
  const window = new EventTarget();
  vi.stubGlobal('window', window);
  const workspace = new Workspace(original, 'index.js');
  const edits = new SavedEdits('lesson/name', workspace);
  edits.connect();
  return {
    workspace,
    edits,
    type: (text: string) => workspace.edit('index.js', text),
    text: () => workspace.state.files['index.js'],
    hearStorage: () => window.dispatchEvent(Object.assign(new Event('storage'), { key: KEY })),
    leave: () => window.dispatchEvent(new Event('pagehide')),
  };
}

describe('saved edits', () => {
  it('open the version 1 fixture', () => {
    items.set(KEY, JSON.stringify(fixture));
    const tab = openTab();
    expect(tab.workspace.state).toMatchObject({ files: fixture.drafts[0]?.files, changed: true });
    expect(tab.edits.state).toEqual({ outdated: false });
  });

  it('are stored as typed, removed by Reset and stored again by Undo', () => {
    const tab = openTab();
    expect(items.size).toBe(0);
    tab.type('edited');
    expect(openTab().text()).toBe('edited');
    tab.workspace.reset();
    expect(items.size).toBe(0);
    tab.workspace.undoReset();
    expect(openTab().text()).toBe('edited');
  });

  it('ask about changed code until the reader has chosen', () => {
    openTab().type('edited');
    expect(openTab({ 'model.js': 'two', 'index.js': 'one' }).edits.state.outdated).toBe(false);
    const rewritten = { ...ORIGINAL, 'model.js': 'three' };
    openTab(rewritten).type('edited more');
    const tab = openTab(rewritten);
    expect([tab.text(), tab.edits.state.outdated]).toEqual(['edited more', true]);
    tab.edits.keepOutdated();
    expect(openTab(rewritten).edits.state.outdated).toBe(false);
  });

  it.each([
    ['damaged', '{"version":1,"draf'],
    ['damaged', '{"version":1,"drafts":[{"stamp":"a","base":"b","files":{"index.js":1}}]}'],
    ['damaged', 'null'],
    ['newer', '{"version":2}'],
  ])('leave a %s record alone until told to replace it: %s', (trouble, record) => {
    items.set(KEY, record);
    const tab = openTab();
    tab.type('edited');
    expect([tab.edits.state.trouble, items.get(KEY)]).toEqual([trouble, record]);
    tab.edits.replaceUnreadable();
    expect([tab.edits.state.trouble, openTab().text()]).toEqual([undefined, 'edited']);
  });

  it.each([
    ['full', 'QuotaExceededError'],
    ['blocked', 'SecurityError'],
  ])('say when storage is %s, and recover with it', (trouble, error) => {
    const tab = openTab();
    tab.type('first');
    refusal = error;
    tab.type('second');
    expect([tab.text(), tab.edits.state]).toEqual(['second', { trouble, outdated: false }]);
    refusal = undefined;
    tab.type('third');
    expect([openTab().text(), tab.edits.state]).toEqual(['third', { outdated: false }]);
  });
});

describe('two tabs', () => {
  it('a tab that has not been edited follows the other', () => {
    const [a, b] = [openTab(), openTab()];
    a.type('from a');
    b.hearStorage();
    expect([b.text(), b.edits.state.rival]).toEqual(['from a', undefined]);
  });

  it('keep both versions, even if neither hears the other', () => {
    const [a, b] = [openTab(), openTab()];
    a.type('from a');
    b.type('from b');
    const later = openTab();
    expect(later.text()).toBe('from b');
    later.edits.switchToRival();
    expect([later.text(), later.edits.state.rival?.files['index.js']]).toEqual(['from a', 'from b']);
  });

  it('do not lose a version that the other tab wrote over, and a reload brings it back', () => {
    const a = openTab();
    a.type('from a');
    openTab().type('from b');
    a.hearStorage();
    expect(a.text()).toBe('from a');
    a.leave();
    const reloaded = openTab();
    expect([reloaded.text(), reloaded.edits.state.rival?.files['index.js']]).toEqual(['from a', 'from b']);
  });

  it('let a version be discarded for good', () => {
    const [a, b] = [openTab(), openTab()];
    a.type('from a');
    b.type('from b');
    a.hearStorage();
    b.edits.discardRival();
    a.hearStorage();
    b.hearStorage();
    expect(b.edits.state.rival).toBeUndefined();
  });
});
