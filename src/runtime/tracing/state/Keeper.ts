import { isObject } from '../isObject';
import { cellsPerEntry, type Contents, contentsOf, differingStretch, isSameCells } from './contents';
import { Kept, replaceStretch } from './Kept';

/** A container with more cells than this is trusted while its identity and size stay the same. */
const LONG = 400;
const DEEPEST = 50;

function cellCount(value: object): number | undefined {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Map) return value.size * 2;
  return value instanceof Set ? value.size : undefined;
}

/**
 * Copies a store's state after each action, so that later mutation cannot rewrite the past. It copies only
 * what is new, and spends a fixed effort on looking for changes made in place.
 */
export class Keeper {
  private readonly latest = new WeakMap<object, Kept>();
  private readonly ancestors = new Set<object>();
  private last: unknown;
  private pass = 0;
  private effort = 0;

  /** `effort` is how many cells of objects seen before are compared again. */
  keep(state: unknown, effort: number): unknown {
    this.pass++;
    this.effort = effort;
    this.ancestors.clear();
    this.last = this.visit(state, this.last);
    return this.last;
  }

  private visit(value: unknown, inItsPlace: unknown): unknown {
    if (!isObject(value)) return value;
    const seen = this.latest.get(value);
    const known = seen?.undo ? undefined : seen;
    if (known && this.isTrusted(known, value)) return known;
    // The way back round a cycle stays a reference to the program's own object.
    if (this.ancestors.has(value) || this.ancestors.size >= DEEPEST) return value;
    const contents = contentsOf(value);
    if (!contents) return value;

    const prototype: object | null = Object.getPrototypeOf(value);
    const isAlike = inItsPlace instanceof Kept && inItsPlace.prototype === prototype;
    const earlier = known ?? (isAlike ? inItsPlace : undefined);
    if (known) this.effort -= contents.cells.length;

    this.ancestors.add(value);
    const kept =
      this.extend(earlier, contents) ?? this.copy(earlier, contents, prototype, known !== undefined);
    this.ancestors.delete(value);
    kept.pass = this.pass;
    if (kept !== known) this.latest.set(value, kept);
    return kept;
  }

  private isTrusted(known: Kept, value: object): boolean {
    if (known.pass === this.pass) return true;
    if (!known.originals) return this.effort < known.cells.length;
    return known.originals.length === (cellCount(value) ?? known.originals.length);
  }

  /** Makes a long container from the one before it. */
  private extend(earlier: Kept | undefined, { shape, cells }: Contents): Kept | undefined {
    const originals = earlier?.originals;
    if (!earlier || !originals || cells.length <= LONG) return undefined;
    const { start, endA, endB } = differingStretch(originals, cells, cellsPerEntry(shape));
    const fresh = cells.slice(start, endB);
    // No container inside this one may take over its cells meanwhile.
    earlier.originals = undefined;
    const added = this.visitCells({ shape, cells: fresh }, earlier.cells.slice(start, endA));
    const kept = earlier.succeed(start, endA - start, added);
    kept.originals = replaceStretch(originals, start, endA - start, fresh);
    return kept;
  }

  private copy(earlier: Kept | undefined, now: Contents, prototype: object | null, isKnown: boolean): Kept {
    const before = earlier?.cells ?? [];
    const cells = this.visitCells(now, before);
    if (earlier && isKnown && isSameCells(before, cells)) return earlier;
    const kept = new Kept(now.shape, prototype, cells);
    if (cells.length > LONG) kept.originals = [...now.cells];
    return kept;
  }

  private visitCells({ shape, cells }: Contents, before: readonly unknown[]): unknown[] {
    const stride = cellsPerEntry(shape);
    const kept: unknown[] = [];
    for (let index = 0; index < cells.length; index++) {
      const isKey = stride === 2 && index % 2 === 0;
      kept.push(isKey ? cells[index] : this.visit(cells[index], before[index]));
    }
    return kept;
  }
}
