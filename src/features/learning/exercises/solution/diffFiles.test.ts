import { expect, it } from 'vitest';
import { diffFiles } from './diffFiles';

it('lists only the files that differ, with the changed lines', () => {
  const diffs = diffFiles({ 'a.js': 'one\ntwo\n', 'b.js': 'same' }, { 'a.js': 'one\n2\n', 'b.js': 'same' });
  const lines = [
    { kind: 'same', text: 'one' },
    { kind: 'removed', text: 'two' },
    { kind: 'added', text: '2' },
  ];
  expect(diffs).toEqual([{ path: 'a.js', hunks: [{ line: 1, lines }] }]);
});

it('ignores differences that cannot be seen', () => {
  expect(diffFiles({ 'a.js': 'one  \r\ntwo' }, { 'a.js': 'one\ntwo\n\n' })).toEqual([]);
});

it('shows a file that only one side has', () => {
  const diffs = diffFiles({ 'mine.js': 'x' }, { 'new.js': 'y' });
  expect(diffs.map(({ path, hunks }) => [path, hunks[0]?.lines])).toEqual([
    ['new.js', [{ kind: 'added', text: 'y' }]],
    ['mine.js', [{ kind: 'removed', text: 'x' }]],
  ]);
});
