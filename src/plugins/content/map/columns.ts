import type { Card } from './cards';
import { CARD, type Point } from '../../../protocol/course/map';

/** The room between columns, and at the sides, where edges run. */
export const GUTTER = 56;
export const MARGIN = 24;
const GAP = { least: 28, most: 64 };

export type PlacedCard = Card & Point & { column: number };

export interface Board {
  width: number;
  height: number;
  columns: PlacedCard[][];
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
const heightOf = (cards: Card[], gap = GAP.least): number =>
  sum(cards.map(({ height }) => height + gap)) - gap;

/** Cuts the cards, in order, into `count` runs that are as near to one height as can be. */
function split(cards: Card[], count: number): Card[][] {
  if (count <= 1) return [cards];
  const unevenness = (columns: Card[][]): number => sum(columns.map((column) => heightOf(column) ** 2));
  return Array.from({ length: cards.length - count + 1 }, (_, index) => [
    cards.slice(0, index + 1),
    ...split(cards.slice(index + 1), count - 1),
  ]).reduce((best, columns) => (unevenness(columns) < unevenness(best) ? columns : best));
}

export const columnLeft = (column: number): number => MARGIN + column * (CARD.width + GUTTER);

/** Cards read down each column, then left to right, so that most prerequisites point the same way. */
export function placeCards(cards: Card[], mostColumns: number): Board {
  const runs = split(cards, Math.min(mostColumns, cards.length));
  const tallest = Math.max(0, ...runs.map((run) => heightOf(run)));
  const columns = runs.map((run, column) => {
    const gap = Math.min(GAP.most, (tallest - heightOf(run, 0)) / Math.max(1, run.length - 1));
    let top = MARGIN + (tallest - heightOf(run, gap)) / 2;
    return run.map((card) => {
      const placed = { ...card, column, x: columnLeft(column), y: Math.round(top) };
      top += card.height + gap;
      return placed;
    });
  });
  return { width: columnLeft(runs.length) - GUTTER + MARGIN, height: tallest + 2 * MARGIN, columns };
}
