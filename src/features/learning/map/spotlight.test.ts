import { expect, test } from 'vitest';
import { GRAPH } from '../fixtures/graph';
import { spotlightOn } from './spotlight';

test('the whole way to a lesson is lit, and what comes straight after it', () => {
  const { lessons } = GRAPH;
  const { onLesson, onEdge } = spotlightOn(
    lessons.find(({ id }) => id === 'models')!,
    lessons,
  );
  expect(lessons.map(({ id }) => onLesson(id))).toEqual([
    'leads',
    undefined,
    'leads',
    'chosen',
    'unlocks',
    undefined,
  ]);
  const edges = lessons.flatMap(({ id, requires }) => requires.map((from) => ({ from, to: id })));
  expect(edges.map(onEdge)).toEqual([undefined, 'leads', 'leads', 'unlocks', undefined]);
});
