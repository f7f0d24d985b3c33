import { build, type Contents, contentsOf, entriesOf, isSameCells, type Shape } from './contents';

/** How to get a container back from the one that followed it. */
export interface Undo {
  next: Kept;
  start: number;
  removed: unknown[];
  added: unknown[];
}

const MOST_ARGUMENTS = 1000;

/** Replaces a stretch of `list`, in place when that is possible. */
export function replaceStretch(list: unknown[], start: number, count: number, items: unknown[]): unknown[] {
  if (items.length > MOST_ARGUMENTS) return list.slice(0, start).concat(items, list.slice(start + count));
  // `push` leaves room to grow, where `splice` may copy the whole list.
  if (start === list.length) list.push(...items);
  else list.splice(start, count, ...items);
  return list;
}

/**
 * A container as it was at one moment. Its cells are plain values or other `Kept`s, shared between moments.
 * A long one hands its cells on to its successor and keeps only the difference, so that 10,000 additions to
 * a list cost 10,000 items of memory and not 10,000 lists.
 */
export class Kept {
  /** The last pass of the keeper that found it up to date. */
  pass = 0;
  /** The program's own values in the cells, while it is long and has no successor. */
  originals: unknown[] | undefined;
  undo: Undo | undefined;

  constructor(
    readonly shape: Shape,
    readonly prototype: object | null,
    private held: unknown[],
  ) {}

  get cells(): readonly unknown[] {
    if (!this.undo) return this.held;
    const undos = [this.undo];
    let newest = this.undo.next;
    for (; newest.undo; newest = newest.undo.next) undos.push(newest.undo);
    return undos.reduceRight(
      (cells, { start, added, removed }) => replaceStretch(cells, start, added.length, removed),
      [...newest.held],
    );
  }

  succeed(start: number, count: number, added: unknown[]): Kept {
    const removed = this.held.slice(start, start + count);
    const next = new Kept(this.shape, this.prototype, replaceStretch(this.held, start, count, added));
    this.undo = { next, start, removed, added };
    this.held = [];
    this.originals = undefined;
    return next;
  }
}

/** The value that was kept. Parts of `present` that are still the same are used, so React skips them. */
export function restore(kept: unknown, present?: unknown, restored = new Map<Kept, unknown>()): unknown {
  if (!(kept instanceof Kept)) return kept;
  if (restored.has(kept)) return restored.get(kept);

  const now = contentsOf(present);
  const presentParts = new Map(now && entriesOf(now));
  const isKeyed = kept.shape === 'map' || kept.shape === 'object';
  const cells = kept.cells.map((cell, index, all) =>
    restore(cell, presentParts.get(isKeyed ? all[index - 1] : index), restored),
  );
  const then: Contents = { shape: kept.shape, cells };
  const isUnchanged =
    now?.shape === kept.shape &&
    Object.getPrototypeOf(present) === kept.prototype &&
    isSameCells(now.cells, cells);
  const value = isUnchanged ? present : build(then, kept.prototype);
  restored.set(kept, value);
  return value;
}
