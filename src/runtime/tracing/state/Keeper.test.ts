import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findChanges } from './findChanges';
import { Keeper } from './Keeper';
import { restore } from './Kept';
import { stateRows } from './stateRows';

const EFFORT = 4000;
const items = (count) => Array.from({ length: count }, (_, id) => ({ id }));

function changesBetween(before, after) {
  const keeper = new Keeper();
  return findChanges(keeper.keep(before, EFFORT), keeper.keep(after, EFFORT));
}

describe('kept states', () => {
  it('stay as they were, whatever is done to short and long lists afterwards', () => {
    const edit = fc.record({
      list: fc.constantFrom('short', 'long'),
      how: fc.constantFrom('copy', 'push', 'swap', 'share'),
      at: fc.nat(600),
      remove: fc.nat(3),
      add: fc.nat(3),
    });
    const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const keeper = new Keeper();
      let state = { short: items(3), long: items(500) };
      const moments = [];
      for (const { list, how, at, remove, add } of edits) {
        if (how === 'push') state[list].push({ id: -at });
        else if (how === 'swap') state = { short: state.long, long: state.short };
        else if (how === 'share') state = { short: state[list], long: state[list] };
        else state = { ...state, [list]: state[list].toSpliced(at, remove, ...items(add)) };
        moments.push([keeper.keep(state, EFFORT), JSON.stringify(state)]);
      }
      for (const [kept, then] of moments) expect(JSON.stringify(restore(kept, state))).toBe(then);
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  it('hold one item for each addition to a long list, not one list', () => {
    const keeper = new Keeper();
    const list = items(1000);
    const first = keeper.keep(list, EFFORT);
    keeper.keep([...list, 'new'], EFFORT);
    expect(first.undo).toMatchObject({ start: 1000, removed: [], added: ['new'] });
    expect(restore(first)).toEqual(list);
  });

  it('cope with cycles, Maps, Sets, instances and getters, which they never call', () => {
    class Cart {
      total = 1;
      describe() {
        return `total ${this.total}`;
      }
    }
    const state = { byId: new Map([[1, { name: 'Ada' }]]), tags: new Set(['a']), cart: new Cart() };
    state.self = state;
    Object.defineProperty(state, 'trap', { enumerable: true, get: () => expect.unreachable() });
    const keeper = new Keeper();
    const before = keeper.keep(state, EFFORT);
    expect(keeper.keep(state, EFFORT)).toBe(before);

    state.byId.get(1).name = 'Lin';
    state.tags.add('b');
    state.cart.total = 2;
    const { changes } = findChanges(before, keeper.keep(state, EFFORT));
    expect(changes.map(({ path }) => path.join('.'))).toEqual(['byId.1.name', 'tags.1', 'cart.total']);
    const past = restore(before, state);
    expect([past.byId.get(1).name, past.tags.size, past.cart.describe()]).toEqual(['Ada', 1, 'total 1']);
    expect(stateRows(state, [], { open: {}, pages: {} }).at(-1).value.text).toBe('[Getter]');
  });

  it('give back the very objects that have not changed', () => {
    const user = { name: 'Ada' };
    const kept = new Keeper().keep({ user, count: 0 }, EFFORT);
    expect(restore(kept, { user, count: 1 }).user).toBe(user);
  });
});

describe('changes', () => {
  it('name the item that went, not those that moved up', () => {
    const list = items(4);
    expect(changesBetween({ list }, { list: [list[1], list[3]] }).changes).toEqual([
      { path: ['list', '0'], before: '{ id: 0 }' },
      { path: ['list', '2'], before: '{ id: 2 }' },
    ]);
  });

  it('are none for an equal copy, and at most twenty', () => {
    expect(changesBetween(items(3), items(3)).changes).toEqual([]);
    const { changes, hasMoreChanges } = changesBetween([], items(10_000));
    expect([changes.length, hasMoreChanges]).toEqual([20, true]);
  });

  it('are in view in the tree, however far down a list they are', () => {
    const list = items(10_000);
    const after = { list: list.with(9000, { id: 'new' }) };
    const rows = stateRows(after, changesBetween({ list }, after).changes, { open: {}, pages: {} });
    expect(rows.slice(-3)).toMatchObject([
      { name: '9000', mark: 'inside', open: true },
      { name: 'id', mark: 'changed', was: '9000' },
      { more: 9949 },
    ]);
  });
});
