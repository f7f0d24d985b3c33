import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';

const KEY = 'dva-knowledge-map:playground-earlier';

async function withStored(text?: string) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  vi.stubGlobal('localStorage', { getItem: items.get.bind(items), setItem: items.set.bind(items) });
  vi.resetModules();
  return { items, ...(await import('./earlierWork')) };
}

afterEach(() => void vi.unstubAllGlobals());

it('opens version 1', async () => {
  const { listEarlierWork } = await withStored(
    readFileSync(new URL('fixtures/earlier-v1.json', import.meta.url), 'utf8'),
  );
  expect(listEarlierWork()).toEqual([
    { time: 1797854400000, files: { 'models/cart.js': "export default { namespace: 'cart' };\n" } },
  ]);
});

it('keeps the last ten different projects, newest first', async () => {
  const { keepEarlierWork, listEarlierWork } = await withStored();
  for (const text of 'abcdefghijklk') keepEarlierWork({ 'index.js': text });
  expect(
    listEarlierWork()
      .map(({ files }) => files['index.js'])
      .join(''),
  ).toBe('kljihgfedc');
});

it('leaves a newer record alone, and remembers the work meanwhile', async () => {
  const { items, keepEarlierWork, listEarlierWork } = await withStored('{"version":2}');
  keepEarlierWork({ 'index.js': 'mine' });
  expect(items.get(KEY)).toBe('{"version":2}');
  expect(listEarlierWork()).toMatchObject([{ files: { 'index.js': 'mine' } }]);
});
