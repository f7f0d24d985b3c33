import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countLines, type MapLesson } from './cards';
import { layOutMap } from './layOutMap';
import { CARD } from '../../../protocol/course/map';

/** Up to 13 areas of up to 11 lessons, which may require any other lesson, earlier or later. */
const curricula = fc
  .array(
    fc.array(
      fc.record({ words: fc.integer({ min: 1, max: 8 }), needs: fc.array(fc.nat(), { maxLength: 3 }) }),
      { minLength: 1, maxLength: 11 },
    ),
    { minLength: 1, maxLength: 13 },
  )
  .map((areas): MapLesson[] => {
    const all = areas.flatMap((lessons, area) =>
      lessons.map((lesson) => ({ ...lesson, area: `area${area}` })),
    );
    return all.map(({ area, words, needs }, index) => ({
      id: `l${index}`,
      area,
      label: 'models '.repeat(words).trim(),
      requires: [...new Set(needs.map((need) => `l${need % all.length}`))].filter((id) => id !== `l${index}`),
    }));
  });

interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}
const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function pointsOf(path: string): { x: number; y: number }[] {
  return [...path.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));
}

test.each(['wide', 'narrow'] as const)(
  '%s: cards never overlap, and each prerequisite is a line that crosses no title',
  (size) => {
    const property = fc.property(curricula, (lessons) => {
      const layout = layOutMap(lessons);
      const { corners, edges, width, height } = layout[size];
      const middles = new Map<string, number>();
      const cards = Object.entries(corners).map(([area, { x, y }]): Box => {
        let bottom = y + CARD.header;
        for (const { id } of lessons.filter((lesson) => lesson.area === area)) {
          middles.set(id, bottom + layout.rowHeights[id]! / 2);
          bottom += layout.rowHeights[id]!;
        }
        return { left: x, right: x + CARD.width, top: y, bottom: bottom + CARD.footer };
      });
      expect(cards.filter((card) => cards.some((other) => other !== card && overlap(card, other)))).toEqual(
        [],
      );
      expect(cards.filter(({ right, bottom }) => right > width || bottom > height)).toEqual([]);

      expect(edges.map(({ from, to }) => [from, to])).toEqual(
        lessons.flatMap(({ id, requires }) => requires.map((from) => [from, id])),
      );
      const titles = cards.map((card) => ({ ...card, left: card.left + CARD.labelX }));
      for (const { from, to, path } of edges) {
        const points = pointsOf(path);
        expect([points[0]?.y, points.at(-1)?.y]).toEqual([middles.get(from), middles.get(to)]);
        const strays = points.slice(1).filter((b, index) => {
          const a = points[index]!;
          const segment = {
            left: Math.min(a.x, b.x),
            right: Math.max(a.x, b.x),
            top: Math.min(a.y, b.y),
            bottom: Math.max(a.y, b.y),
          };
          return (
            b.x < 0 ||
            b.y < 0 ||
            b.x > width ||
            b.y > height ||
            titles.some((title) => overlap(segment, title))
          );
        });
        expect(strays).toEqual([]);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  },
);

test('a long title gets more lines, in Chinese too', () => {
  expect(
    ['Reducers', 'Three ways to write a component', '在一个地方或就地处理错误的方法'].map(countLines),
  ).toEqual([1, 2, 2]);
});
