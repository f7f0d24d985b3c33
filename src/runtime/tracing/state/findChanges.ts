import type { Words } from '../../../protocol/sentences/fact';
import type { SentChange } from '../../../protocol/trace';
import { wordsOf } from '../../values/line';
import { brief, keyText } from '../report/brief';
import { cellsPerEntry, differingStretch, entriesOf } from './contents';
import { Kept, restore } from './Kept';

const MOST_CHANGES = 20;

function stretchBetween(before: Kept, after: Kept): { start: number; removed: unknown[]; added: unknown[] } {
  if (before.undo?.next === after) return before.undo;
  const [a, b] = [before.cells, after.cells];
  const { start, endA, endB } = differingStretch(a, b, cellsPerEntry(before.shape));
  return { start, removed: a.slice(start, endA), added: b.slice(start, endB) };
}

const textOf = (kept: unknown): Words => wordsOf(brief(restore(kept)));

/** What differs between two kept states, as far down as the two have the same shape. */
export function findChanges(from: unknown, to: unknown): { changes: SentChange[]; hasMoreChanges: boolean } {
  const changes: SentChange[] = [];
  const isFull = (): boolean => changes.length > MOST_CHANGES;

  function compareEntries(before: Map<unknown, unknown>, after: Map<unknown, unknown>, path: string[]): void {
    for (const [key, value] of before) {
      if (isFull()) return;
      if (!after.has(key)) changes.push({ path: [...path, keyText(key)], before: textOf(value) });
    }
    for (const [key, value] of after) {
      if (isFull()) return;
      if (before.has(key)) compare(before.get(key), value, [...path, keyText(key)]);
      else changes.push({ path: [...path, keyText(key)], after: textOf(value) });
    }
  }

  /** Items that only moved, because others came or went, are no change. */
  function compareItems(start: number, removed: unknown[], added: unknown[], path: string[]): void {
    const byPosition = (items: unknown[], others: unknown[]): Map<unknown, unknown> => {
      const staying = new Set(removed.length === added.length ? [] : others);
      const entries = items.map((item, index) => [start + index, item] as const);
      return new Map(entries.filter(([, item]) => !(item instanceof Kept && staying.has(item))));
    };
    compareEntries(byPosition(removed, added), byPosition(added, removed), path);
  }

  function compare(before: unknown, after: unknown, path: string[]): void {
    if (Object.is(before, after)) return;
    if (!(before instanceof Kept && after instanceof Kept && before.shape === after.shape)) {
      changes.push({ path, before: textOf(before), after: textOf(after) });
      return;
    }
    const { shape } = before;
    const { start, removed, added } = stretchBetween(before, after);
    if (cellsPerEntry(shape) === 1) return compareItems(start, removed, added, path);
    const byKey = (cells: unknown[]): Map<unknown, unknown> => new Map(entriesOf({ shape, cells }));
    compareEntries(byKey(removed), byKey(added), path);
  }

  compare(from, to, []);
  return { changes: changes.slice(0, MOST_CHANGES), hasMoreChanges: isFull() };
}
