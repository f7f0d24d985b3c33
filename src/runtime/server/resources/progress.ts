import { notFound } from '../core/failures';
import type { Resource } from '../core/types';
import { cycle } from './support/random';

const QUEUE_LENGTHS = [12, 15, 11, 8, 9, 14, 17, 13];

/** Answers that change each time they are asked for, which gives polling something to show. */
export const progress: Resource = () => {
  const exports = new Map<string, number>();
  let readings = 0;

  return {
    routes: {
      'GET /api/queue': (_request, response) =>
        response.json({ waiting: cycle(QUEUE_LENGTHS, readings), reading: ++readings }),
      'POST /api/exports': (_request, response) => {
        const id = exports.size + 1;
        exports.set(String(id), 0);
        response.status(202).json({ id, progress: 0, done: false });
      },
      'GET /api/exports/:id': ({ params: { id = '' } }, response) => {
        const before = exports.get(id);
        if (before === undefined) throw notFound(`Export ${id}`);
        const now = Math.min(100, before + 25);
        exports.set(id, now);
        response.json({ id: Number(id), progress: now, done: now === 100 });
      },
    },
  };
};
