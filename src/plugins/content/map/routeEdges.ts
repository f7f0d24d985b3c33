import type { MapLesson } from './cards';
import { Channel } from './Channel';
import { columnLeft, GUTTER, MARGIN, type Board, type PlacedCard } from './columns';
import { roundedPath } from './roundedPath';
import { CARD, type MapEdge, type Point } from '../../../protocol/course/map';

interface Stop extends Point {
  id: string;
  card: PlacedCard;
  row: number;
  /** Beside the dots, for edges that stay in the card. */
  rail: Channel;
}

/** Where an edge turns, alternately a place across the map and a place down it. Known once all are booked. */
type Turns = (() => number)[];

function stopsOf(card: PlacedCard): Stop[] {
  const rail = new Channel(card.x + CARD.dotX - 10, card.x + 4);
  return card.rows.map(({ id, y }, row) => ({ id, card, row, rail, x: card.x + CARD.dotX, y: card.y + y }));
}

/** The ways through a column: over its first card, between its cards, and under its last. */
function passagesOf(cards: PlacedCard[]): Channel[] {
  const bottoms = cards.map(({ y, height }) => y + height);
  return [...cards, undefined].map((card, index) => {
    const top = bottoms[index - 1] ?? (card?.y ?? 0) - MARGIN;
    return new Channel(top + 4, (card?.y ?? top + MARGIN) - 4);
  });
}

/** Draws each prerequisite as a line that keeps to the room between cards, so that none crosses a title. */
export function routeEdges({ columns }: Board, lessons: MapLesson[]): MapEdge[] {
  const stops = new Map(columns.flatMap((cards) => cards.flatMap(stopsOf)).map((stop) => [stop.id, stop]));
  const passages = columns.map(passagesOf);
  // Gutter n is on the left of column n.
  const gutters = columns.map((_, column) => {
    const right = columnLeft(column);
    return new Channel(right - 6, right - (column === 0 ? MARGIN : GUTTER) + 6);
  });

  function turnsBetween(from: Stop, to: Stop): Turns {
    if (from.card === to.card) return to.row === from.row + 1 ? [] : [from.rail.book(from.id, from.y, to.y)];
    const step = Math.sign(to.card.column - from.card.column);
    const gutterBefore = (column: number): Channel => gutters[step < 0 ? column + 1 : column] as Channel;
    // What leaves a card shares one trunk, as on a transit map. A line for each lesson would be a thicket.
    const trunk = from.card.area;
    const turns: Turns = [];
    let y = from.y;
    for (let column = from.card.column + step; column !== to.card.column; column += step) {
      const detour = ({ middle }: Channel): number => Math.abs(middle - y) + Math.abs(middle - to.y);
      const passage = (passages[column] ?? []).reduce((best, next) =>
        detour(next) < detour(best) ? next : best,
      );
      turns.push(gutterBefore(column).book(trunk, y, passage.middle), passage.book(trunk, 0, 1));
      y = passage.middle;
    }
    return [...turns, gutterBefore(to.card.column).book(trunk, y, to.y)];
  }

  const routes = lessons.flatMap(({ id, requires }) =>
    requires.flatMap((required) => {
      const [from, to] = [stops.get(required), stops.get(id)];
      return from && to ? { from, to, turns: turnsBetween(from, to) } : [];
    }),
  );
  return routes.map(({ from, to, turns }) => ({
    from: from.id,
    to: to.id,
    path: roundedPath(pointsOf(from, to, turns)),
  }));
}

function pointsOf(from: Stop, to: Stop, turns: Turns): Point[] {
  // On the left an edge meets the lesson's dot. On the right the title is in the way, so it meets the card.
  const end = (stop: Stop, other: Stop): Point => ({
    x: other.card.column > stop.card.column ? stop.card.x + CARD.width : stop.x,
    y: stop.y,
  });
  let point = end(from, to);
  const points = [point];
  turns.forEach((turn, index) => {
    point = index % 2 === 0 ? { ...point, x: turn() } : { ...point, y: turn() };
    points.push(point);
  });
  if (turns.length > 0) points.push({ ...point, y: to.y });
  return [...points, end(to, from)];
}
