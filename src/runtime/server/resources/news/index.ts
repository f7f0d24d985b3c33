import { notFound, Refusal } from '../../core/failures';
import type { Connection, Resource, ServerRequest } from '../../core/types';
import { pageOf } from '../support/input';
import { cycle } from '../support/random';
import { createSite, type Item, type NewsSite, type Story } from './site';

const PAGE_SIZE = 10;
/** The places on the first page of `top` that live updates visit in turn. */
const UPDATED_RANKS = [0, 2, 1, 4, 0, 3, 6, 1, 5, 8, 7, 9];

type Thread = Item & { comments: Thread[] };

const secondsNow = (): number => Math.floor(Date.now() / 1000);

export const news: Resource = () => {
  let created: NewsSite | undefined;
  const site = (): NewsSite => (created ??= createSite(secondsNow()));
  let updates = 0;

  function listFor({ params: { type = '' } }: ServerRequest): Story[] {
    const list = new Map(Object.entries(site().lists)).get(type);
    if (!list)
      throw new Refusal(404, 'NOT_FOUND', `There is no "${type}" list: try top, new, show, ask or job`);
    return list;
  }

  function itemWith(id: unknown): Item {
    const item = site().items.get(Number(id));
    if (!item) throw notFound(`Item ${id}`);
    return item;
  }

  const threadsUnder = ({ kids }: Item): Thread[] =>
    kids.map(itemWith).map((comment) => ({ ...comment, comments: threadsUnder(comment) }));

  /** A story gains points, and every third time a comment. Lists keep their order, so pages stay stable. */
  function sendUpdate(connection: Connection): void {
    const story = cycle(site().lists.top, cycle(UPDATED_RANKS, updates));
    story.score += (updates % 4) + 1;
    if (++updates % 3 === 0) site().addComment(story, story, secondsNow());
    connection.send({ id: story.id, score: story.score, descendants: story.descendants });
  }

  return {
    routes: {
      'GET /api/hn/stories/:type': (request, response) =>
        response.json(pageOf(request, listFor(request), PAGE_SIZE)),
      'GET /api/hn/ids/:type': (request, response) => response.json(listFor(request).map(({ id }) => id)),
      'GET /api/hn/items/:id': ({ params }, response) => response.json(itemWith(params.id)),
      'GET /api/hn/items/:id/comments': ({ params }, response) =>
        response.json(threadsUnder(itemWith(params.id))),
      'GET /api/hn/users/:id': ({ params }, response) => {
        const user = site().users.find(({ id }) => id === params.id);
        if (!user) throw notFound(`User ${params.id}`);
        response.json(user);
      },
    },
    sockets: {
      '/ws/hn': (connection) => {
        const interval = Number(connection.query.get('every') ?? 1000);
        if (interval > 0) connection.every(interval, () => sendUpdate(connection));
      },
    },
  };
};
