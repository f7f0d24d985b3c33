import { expect, it } from 'vitest';
import type { RunEvent } from '../../../protocol/messages';
import { ConsoleLog } from './ConsoleLog';

const rows = (from: number, count: number): RunEvent[] =>
  Array.from({ length: count }, (_, index) => ({
    type: 'console',
    level: 'log',
    depth: 0,
    values: [{ kind: 'number', text: String(from + index) }],
  }));
const texts = (log: ConsoleLog) =>
  log.state.blocks.flatMap((block) => block.rows.map((row) => row.values[0]?.text));

it('keeps the last 5,000 rows, and counts those dropped here and in the frame', () => {
  const log = new ConsoleLog();
  log.receive([{ type: 'console-dropped', count: 7 }, ...rows(7, 5050), { type: 'ready' }]);
  expect(texts(log)).toEqual(Array.from({ length: 5000 }, (_, index) => String(57 + index)));
  expect(log.state.dropped).toBe(57);
});

it('changes only the first and last blocks when one more row arrives', () => {
  const log = new ConsoleLog();
  log.receive([...rows(0, 5050), { type: 'ready' }]);
  const before = log.state.blocks;
  log.receive([...rows(5050, 1), { type: 'ready' }]);
  expect(log.state.blocks.filter((block) => !before.includes(block))).toHaveLength(2);
});

it.each(['started', 'console-cleared'] as const)('is emptied by %s, but remembers its height', (type) => {
  const log = new ConsoleLog();
  log.receive(rows(0, 3));
  log.receive([{ type }, ...rows(9, 1)]);
  expect([texts(log), log.state.tallest]).toEqual([['9'], 3]);
});
