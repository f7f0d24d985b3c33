import { measureCards, type MapLesson } from './cards';
import { placeCards } from './columns';
import { routeEdges } from './routeEdges';
import type { Arrangement, MapLayout } from '../../../protocol/course/map';

/** Lays the lessons out for a wide window and for a narrow one. A phone gets a list, which needs no layout. */
export function layOutMap(lessons: MapLesson[]): MapLayout {
  const cards = measureCards(lessons);
  const arrange = (mostColumns: number): Arrangement => {
    const board = placeCards(cards, mostColumns);
    return {
      width: board.width,
      height: board.height,
      corners: Object.fromEntries(board.columns.flat().map(({ area, x, y }) => [area, { x, y }])),
      edges: routeEdges(board, lessons),
    };
  };
  return {
    rowHeights: Object.fromEntries(cards.flatMap(({ rows }) => rows.map(({ id, height }) => [id, height]))),
    wide: arrange(5),
    narrow: arrange(3),
  };
}
