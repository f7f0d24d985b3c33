import { isObject } from '../isObject';

export type Shape = 'array' | 'set' | 'map' | 'object';

/** What a container holds: its items, or for a keyed shape key, value, key, value and so on. */
export interface Contents {
  shape: Shape;
  cells: readonly unknown[];
}

/** Stands for a getter, which is never called: it could throw, or log. */
export class Accessor {
  constructor(readonly descriptor: PropertyDescriptor) {}
}

const accessors = new WeakMap<object, Accessor>();

function cellOf(object: object, key: string): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  const fn = descriptor?.get ?? descriptor?.set;
  if (!descriptor || !fn) return descriptor?.value;
  if (!accessors.has(fn)) accessors.set(fn, new Accessor(descriptor));
  return accessors.get(fn);
}

/** Dates, promises, DOM nodes and React elements are values in their own right. */
const isRecord = (value: object): boolean =>
  !(value instanceof Accessor) &&
  !('$$typeof' in value) &&
  Object.prototype.toString.call(value) === '[object Object]';

export const cellsPerEntry = (shape: Shape): number => (shape === 'map' || shape === 'object' ? 2 : 1);

export function contentsOf(value: unknown): Contents | undefined {
  if (!isObject(value)) return undefined;
  try {
    if (Array.isArray(value)) return { shape: 'array', cells: value };
    if (value instanceof Set) return { shape: 'set', cells: [...value] };
    if (value instanceof Map) return { shape: 'map', cells: [...value].flat() };
    if (!isRecord(value)) return undefined;
    const cells: unknown[] = [];
    for (const key of Object.keys(value)) cells.push(key, cellOf(value, key));
    return { shape: 'object', cells };
  } catch {
    // A revoked proxy, such as an immer draft that was kept, refuses every question.
    return undefined;
  }
}

/** Each entry with its key; an item's key is its position. */
export function entriesOf({ shape, cells }: Contents): [key: unknown, value: unknown][] {
  if (cellsPerEntry(shape) === 1) return Array.from(cells, (cell, index) => [index, cell]);
  return Array.from({ length: cells.length / 2 }, (_, index) => [cells[2 * index], cells[2 * index + 1]]);
}

export function build({ shape, cells }: Contents, prototype: object | null): unknown {
  if (shape === 'array') return cells;
  if (shape === 'set') return new Set(cells);
  const entries = entriesOf({ shape, cells });
  if (shape === 'map') return new Map(entries);
  const object: object = Object.create(prototype);
  for (const [key, value] of entries) {
    const data = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(object, key as string, value instanceof Accessor ? value.descriptor : data);
  }
  return object;
}

export function isSameCells(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

/** The stretch in which two lists differ, in whole entries: where it starts, and where it ends in each. */
export function differingStretch(a: readonly unknown[], b: readonly unknown[], stride: number) {
  const shortest = Math.min(a.length, b.length);
  // `===` is several times quicker here than `Object.is`, and a NaN only makes the stretch longer.
  let start = 0;
  while (start < shortest && a[start] === b[start]) start++;
  start -= start % stride;
  let tail = 0;
  while (tail < shortest - start && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  tail -= tail % stride;
  return { start, endA: a.length - tail, endB: b.length - tail };
}
