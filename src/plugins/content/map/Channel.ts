const WIDEST_SPACING = 9;

/**
 * A strip that edges run along, side by side. Edges with one owner share a lane, like a trunk with branches;
 * edges with different owners share one only where they do not meet.
 */
export class Channel {
  private readonly spans = new Map<string, { start: number; end: number }>();

  /** `near` and `far` are the strip's two sides. */
  constructor(
    private readonly near: number,
    private readonly far: number,
  ) {}

  get middle(): number {
    return (this.near + this.far) / 2;
  }

  /** Books a stretch for an edge from `owner`. Once all are booked, the result tells where its lane is. */
  book(owner: string, from: number, to: number): () => number {
    const { start = Infinity, end = -Infinity } = this.spans.get(owner) ?? {};
    this.spans.set(owner, { start: Math.min(start, from, to), end: Math.max(end, from, to) });
    return () => this.positionOf(owner);
  }

  private positionOf(owner: string): number {
    // Short stretches take the near lanes, so that long ones pass round them without crossing.
    const shortestFirst = [...this.spans].sort(([, a], [, b]) => a.end - a.start - (b.end - b.start));
    const lanes: (typeof shortestFirst)[] = [];
    for (const entry of shortestFirst) {
      const { start, end } = entry[1];
      const free = lanes.find((lane) =>
        lane.every(([, other]) => other.end < start - 4 || other.start > end + 4),
      );
      if (free) free.push(entry);
      else lanes.push([entry]);
    }
    const index = lanes.findIndex((lane) => lane.some(([name]) => name === owner));
    const spacing = Math.min(WIDEST_SPACING, Math.abs(this.far - this.near) / lanes.length);
    return this.middle + Math.sign(this.far - this.near) * (index - (lanes.length - 1) / 2) * spacing;
  }
}
