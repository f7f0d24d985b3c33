/** A queue that forgets its oldest item when it is full, at a constant cost for each item. */
export class Ring<Item> {
  private slots: (Item | undefined)[] = [];
  private head = 0;

  constructor(private readonly capacity: number) {}

  get size(): number {
    return this.slots.length - this.head;
  }

  /** Returns whether an item was forgotten to make room. */
  push(item: Item): boolean {
    this.slots.push(item);
    return this.size > this.capacity && this.take(1).length > 0;
  }

  /** Removes and returns the oldest items. */
  take(count: number): Item[] {
    const items = this.slots.slice(this.head, this.head + count) as Item[];
    this.slots.fill(undefined, this.head, this.head + items.length);
    this.head += items.length;
    if (this.head > this.capacity || this.size === 0) {
      this.slots = this.slots.slice(this.head);
      this.head = 0;
    }
    return items;
  }

  toArray(): Item[] {
    return this.slots.slice(this.head) as Item[];
  }
}
