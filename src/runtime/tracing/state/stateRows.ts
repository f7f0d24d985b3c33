import type { Traits } from '../../../protocol/stacks/stack';
import type { SentChange, SentStateRow, StateView } from '../../../protocol/trace';
import type { Value } from '../../../protocol/value';
import { brief, keyText } from '../report/brief';
import { contentsOf, entriesOf } from './contents';

const PAGE = 50;
const MOST_ROWS = 5000;
/** Slices that libraries keep, besides the router's. They come last, and closed. */
const LIBRARY_SLICES = ['@@dva', 'loading'];

const rowId = (path: string[]): string => JSON.stringify(path);

/** The rows of the state tree that are in view, with `changes` marked and the way to them open. */
export function stateRows(
  state: unknown,
  changes: SentChange[],
  view: StateView,
  dva?: Traits,
): SentStateRow[] {
  const rows: SentStateRow[] = [];
  const kept = changes.filter((change) => change.after !== undefined);
  const changed = new Map(kept.map((change) => [rowId(change.path), change]));
  const onTheWay = new Set(changes.flatMap(({ path }) => path.map((_, end) => rowId(path.slice(0, end)))));
  const isLibrary = (path: string[]): boolean =>
    !!dva && path.length === 1 && [...LIBRARY_SLICES, dva.routerSlice].includes(path[0]!);

  function addValue(value: unknown, path: string[]): void {
    const id = rowId(path);
    const change = changed.get(id);
    const ownMark = change && (change.before === undefined ? 'added' : 'changed');
    const mark = ownMark ?? (onTheWay.has(id) ? 'inside' : undefined);
    const hasEntries = Boolean(contentsOf(value)?.cells.length);
    const opensItself = onTheWay.has(id) || (path.length === 1 && !isLibrary(path));
    const open = hasEntries ? (view.open[id] ?? opensItself) : undefined;
    const depth = Math.max(path.length - 1, 0);
    rows.push({
      id,
      depth,
      name: path.at(-1) ?? 'state',
      value: brief(value),
      open,
      mark,
      was: change?.before,
    });
    if (open) addEntries(value, path);
    else if (!hasEntries) addRemoved(path);
  }

  function addRemoved(path: string[]): void {
    for (const { path: gone, before = '', after } of changes) {
      if (after !== undefined || rowId(gone.slice(0, -1)) !== rowId(path)) continue;
      const value: Value =
        typeof before === 'string'
          ? { kind: 'object', text: before }
          : { kind: 'object', text: '', parts: [before] };
      rows.push({
        id: `-${rowId(gone)}`,
        depth: path.length,
        name: gone.at(-1) ?? '',
        value,
        mark: 'removed',
      });
    }
  }

  function addEntries(container: unknown, path: string[]): void {
    const contents = contentsOf(container);
    const entries = contents ? entriesOf(contents) : [];
    if (path.length === 0) {
      entries.sort(([a], [b]) => Number(isLibrary([keyText(a)])) - Number(isLibrary([keyText(b)])));
    }
    const moreId = `+${rowId(path)}`;
    const shown = PAGE * (1 + (view.pages[moreId] ?? 0));
    const marked = new Set(
      kept
        .filter((change) => path.every((key, at) => change.path[at] === key))
        .map((c) => c.path[path.length]),
    );
    const listed = entries.filter(([key], index) => index < shown || marked.has(keyText(key)));
    let added = 0;
    for (const [key, value] of listed) {
      if (rows.length >= MOST_ROWS) break;
      addValue(value, [...path, keyText(key)]);
      added++;
    }
    addRemoved(path);
    const more = entries.length - added;
    if (more > 0) rows.push({ id: moreId, depth: path.length, name: '', value: brief(more), more });
  }

  if (contentsOf(state)?.cells.length) addEntries(state, []);
  else addValue(state, []);
  return rows;
}
