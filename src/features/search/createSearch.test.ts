import { expect, test } from 'vitest';
import type { SearchPage } from '../../protocol/course/search';
import { createSearch } from './createSearch';

const page = (title: string, text: string, code = '', group = 'effects'): SearchPage => ({
  url: `/${title}/`,
  title,
  group,
  sections: [
    { heading: '', anchor: '', text: 'An opening.', code: '' },
    { heading: 'More', anchor: 'more', text, code },
  ],
});

const search = createSearch([
  page('Manual', 'Search for put.resolve.', '', 'handbook'),
  page('Promises', 'In the end you put a value in and resolve it. Put, resolve, end. Take the latest.'),
  page(
    'Waiting',
    `${'Words go on. '.repeat(30)}So put.resolve waits.`,
    "const a = 1;\nyield take('session/load/@@end');",
  ),
  page(
    'Types',
    'Only the last run goes on.',
    "load: [load, { type: 'takeLatest' }]\nyield effects.call.apply(x)",
  ),
  page('Loading', 'Use dva-loading, as in Promises. 数据加载'),
]);
const titles = (query: string): string[] => [...new Set(search(query).map(({ title }) => title))];

test.each([
  ['put.resolve', ['Waiting', 'Manual']],
  ['yield put.resolve(', ['Waiting']],
  ['ｐｕｔ．ｒｅｓｏｌｖｅ', ['Waiting', 'Manual']],
  ['@@end', ['Waiting']],
  ['takeLatest', ['Types']],
  ['TAKELAT', ['Types']],
  ['takeLatset', ['Types']],
  ['call.apply', ['Types']],
  ['dva-loading', ['Loading']],
  ['数据', ['Loading']],
  ['promises', ['Promises', 'Loading']],
  ['zebra', []],
  ['', []],
  ['([*\\', []],
])('"%s" finds %j', (query, found) => {
  expect(titles(query)).toEqual(found);
});

test('a part of a name finds it', () => {
  expect(titles('latest')).toContain('Types');
});

test('a hit leads to its heading and shows the match, in prose or in its line of code', () => {
  expect(search('put.resolve')[0]).toMatchObject({
    url: '/Waiting/#more',
    excerpt: { isCode: false, pieces: [expect.stringMatching(/^… .{0,40}So $/), 'put.resolve', ' waits.'] },
  });
  expect(search('@@end')[0]?.excerpt).toEqual({
    isCode: true,
    pieces: ["yield take('session/load/", '@@end', "');"],
  });
});
