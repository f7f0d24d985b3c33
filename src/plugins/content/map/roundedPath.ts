import type { Point } from '../../../protocol/course/map';

const RADIUS = 10;

const format = ({ x, y }: Point): string => `${+x.toFixed(1)} ${+y.toFixed(1)}`;
const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** SVG path data for a line through the points, with its corners rounded. */
export const roundedPath = (points: Point[]): string =>
  points
    .map((point, index) => {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (!before) return `M${format(point)}`;
      if (!after) return `L${format(point)}`;
      const reach = (other: Point): Point =>
        towards(point, other, Math.min(RADIUS, distance(point, other) / 2));
      return `L${format(reach(before))}Q${format(point)} ${format(reach(after))}`;
    })
    .join('');
