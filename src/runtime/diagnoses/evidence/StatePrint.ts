import { isObject } from '../../tracing/isObject';

/** Bounds on one print, so that a huge state costs no more than a large one. */
const MOST_VALUES = 4000;
const MOST_PER_END = 200;

interface Entry {
  container: object;
  parent?: Entry;
  key: string;
  keys: string[];
  values: unknown[];
  size: number;
}

/** Only data: class instances, React elements, refs and saga tasks are meant to change. */
function isData(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return false;
  const isRef = 'current' in value && Object.isSealed(value);
  return !isRef && !('$$typeof' in value) && !('@@redux-saga/TASK' in value);
}

const ends = <Item>(items: Item[]): Item[] =>
  items.length > 2 * MOST_PER_END
    ? [...items.slice(0, MOST_PER_END), ...items.slice(-MOST_PER_END)]
    : items.slice();

function contentsOf(container: object): Pick<Entry, 'keys' | 'values' | 'size'> {
  if (Array.isArray(container)) return { keys: [], values: ends(container), size: container.length };
  if (container instanceof Map || container instanceof Set) {
    return { keys: [], values: ends([...container.values()]), size: container.size };
  }
  const all = Object.keys(container);
  const keys = ends(all);
  // Through descriptors, so that no getter of the program's runs.
  const values = keys.map((key): unknown => Object.getOwnPropertyDescriptor(container, key)?.value);
  return { keys, values, size: all.length };
}

const pathOf = ({ parent, key }: Entry): string => (parent ? pathOf(parent) : '') + key;

/** Remembers what each object in a state held, to tell later whether one was changed in place. */
export class StatePrint {
  /** About how many values one comparison reads. */
  readonly cost: number = 0;
  private readonly entries: Entry[] = [];

  constructor(state: unknown, ignoredSlice?: string) {
    const seen = new Set<object>();
    const queue: Pick<Entry, 'container' | 'parent' | 'key'>[] = isData(state)
      ? [{ container: state, key: 'state' }]
      : [];
    for (const place of queue) {
      if (this.entries.length > 0 && this.cost > MOST_VALUES) break;
      const entry = { ...place, ...contentsOf(place.container) };
      this.entries.push(entry);
      this.cost += 1 + (Array.isArray(entry.container) ? entry.values.length : entry.size);
      entry.values.forEach((value, index) => {
        const key = entry.keys[index];
        if (!isData(value) || seen.has(value) || (!entry.parent && key && key === ignoredSlice)) return;
        seen.add(value);
        queue.push({ container: value, parent: entry, key: key === undefined ? '[…]' : `.${key}` });
      });
    }
  }

  /** The path of an object that no longer holds what it held, such as `state.todos[…]`. */
  findChange(): string | undefined {
    const changed = this.entries.find(({ container, values, size }) => {
      const now = contentsOf(container);
      return now.size !== size || now.values.some((value, index) => !Object.is(value, values[index]));
    });
    return changed && pathOf(changed);
  }
}
