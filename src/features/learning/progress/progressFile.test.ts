import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readProgressFile, writeProgressFile } from './progressFile';

const V1 = readFileSync(`${__dirname}/fixtures/progress-v1.json`, 'utf8');
const NOW = Date.parse('2026-06-01T00:00:00Z');
const read = (file: string | Buffer) => readProgressFile(Buffer.from(file), NOW);
const changed = (keys: object): string => JSON.stringify({ ...JSON.parse(V1), ...keys });

function rewrite(file: string | Buffer): string {
  const result = read(file);
  return 'progress' in result ? writeProgressFile(result.progress) : result.fault;
}

test.each([
  ['as exported', V1],
  ['with a byte-order mark and CRLF', `\uFEFF${V1.replaceAll('\n', '\r\n')}`],
  ['with no-break spaces', V1.replaceAll('  ', '\u00a0 ')],
  ['in UTF-16', Buffer.from(`\uFEFF${V1}`, 'utf16le')],
  ['in big-endian UTF-16 with no mark', Buffer.from(V1, 'utf16le').swap16()],
  ['with a time in another zone', V1.replace('T09:00:00.000Z', 'T17:00+08:00')],
  ['with a time as other tools write it', V1.replace('T09:00:00.000Z', ' 17:00:00+0800')],
  ['with a key that is not ours', changed({ note: 'For my mentor' })],
])('a version 1 file %s is read in full', (_, file) => {
  expect(rewrite(file)).toBe(V1);
});

test.each([
  [' \n', { fault: 'empty' }],
  [V1 + ' '.repeat(600_000), { fault: 'too-large' }],
  [V1.slice(0, -20), { fault: 'not-json' }],
  ['null', { fault: 'not-progress' }],
  ['{ "name": "app", "version": 1 }', { fault: 'not-progress' }],
  [changed({ version: 2, passed: [] }), { fault: 'newer', version: 2 }],
  [changed({ version: '1' }), { fault: 'damaged', field: 'version' }],
  [changed({ solutionUsed: ['jsx/nest'] }), { fault: 'damaged', field: 'solutionUsed' }],
  [changed({ passed: undefined }), { fault: 'damaged', field: 'passed' }],
  [changed({ passed: ['reducers/add-a-todo'] }), { fault: 'damaged', field: 'passed' }],
  [changed({ read: { jsx: '01/02/2026' } }), { fault: 'damaged', field: 'read.jsx' }],
  [changed({ read: { jsx: '2026-13-01T00:00Z' } }), { fault: 'damaged', field: 'read.jsx' }],
  [changed({ read: { '<b>': '2026-01-01T00:00Z' } }), { fault: 'damaged', field: 'read.<b>' }],
])('wrong file %# is refused with its cause', (file, fault) => {
  expect(read(file)).toEqual(fault);
});

test('a time in the future is taken as now', () => {
  expect(rewrite(changed({ started: { jsx: '2099-01-01T00:00Z' } }))).toContain(
    '"jsx": "2026-06-01T00:00:00.000Z"',
  );
});
