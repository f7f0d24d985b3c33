import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import storedV1 from './fixtures/storage-v1.json';
import { NO_PROGRESS } from './progress';
import { readProgressFile, writeProgressFile } from './progressFile';

/** Items are own keys and methods are inherited, as in the browser's. */
function useStorage(
  items: Record<string, string>,
  setItem = (key: string, text: string): void => void (items[key] = text),
): void {
  const methods = {
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => delete items[key],
    setItem,
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
}

function openTab(): Promise<typeof import('./store')> {
  vi.resetModules();
  return import('./store');
}

afterEach(() => vi.unstubAllGlobals());

test('progress stored in version 1 is read, and a damaged item is passed over', async () => {
  useStorage({ ...storedV1, 'dva-knowledge-map:progress:v1:passed:jsx/nest': '{oops' });
  const { getProgress } = await openTab();
  expect(writeProgressFile(getProgress())).toBe(
    readFileSync(`${__dirname}/fixtures/progress-v1.json`, 'utf8'),
  );
});

test('glances and solutions are imported, stored and exported again', async () => {
  useStorage({ ...storedV1 });
  const file = readFileSync(`${__dirname}/fixtures/progress-v1-solutions.json`);
  const result = readProgressFile(file);
  if ('progress' in result) (await openTab()).mergeProgress(result.progress);
  expect(writeProgressFile((await openTab()).getProgress())).toBe(String(file));
});

test('two tabs that loaded at the same time keep what each other passes', async () => {
  useStorage({});
  const [left, right] = [await openTab(), await openTab()];
  expect([left.getProgress(), right.getProgress()]).toEqual([NO_PROGRESS, NO_PROGRESS]);
  left.markExercisePassed('jsx/nest');
  right.markExercisePassed('routes/link');
  expect([...(await openTab()).getProgress().passed.keys()]).toEqual(['jsx/nest', 'routes/link']);
});

test('merging adds, keeps the first pass and the last visit, and leaves the chosen path', async () => {
  useStorage({ ...storedV1 });
  const store = await openTab();
  const [early, late] = ['2026-01-01T00:00:00.000Z', '2026-05-01T00:00:00.000Z'];
  store.mergeProgress({
    ...NO_PROGRESS,
    path: 'knows-redux',
    started: new Map([['reducers', late]]),
    passed: new Map([
      ['reducers/add-a-todo', early],
      ['reducers/remove-a-todo', late],
      ['jsx/nest', late],
    ]),
    read: new Map(),
  });
  expect(JSON.parse(writeProgressFile(store.getProgress()))).toMatchObject({
    path: 'knows-react',
    started: { reducers: late },
    passed: {
      'reducers/add-a-todo': early,
      'reducers/remove-a-todo': '2026-03-02T09:20:00.000Z',
      'jsx/nest': late,
    },
    read: { 'our-conventions': '2026-03-03T14:00:00.000Z' },
  });
});

test('with storage full, new progress joins the old in memory and is known not to be kept', async () => {
  useStorage({ ...storedV1 }, () => {
    throw new DOMException('', 'QuotaExceededError');
  });
  const store = await openTab();
  expect(store.isProgressKept()).toBe(true);
  store.markExercisePassed('jsx/nest');
  expect([store.getProgress().passed.size, store.isProgressKept()]).toEqual([3, false]);
});

test('starting over erases progress and nothing else', async () => {
  const items = { ...storedV1, 'dva-knowledge-map:edits': 'mine' };
  useStorage(items);
  const store = await openTab();
  store.clearProgress();
  expect(store.getProgress()).toEqual(NO_PROGRESS);
  expect(items['dva-knowledge-map:edits']).toBe('mine');
});
