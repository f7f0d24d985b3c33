import type { Resource } from '../core/types';
import { rowRoutes, type Row } from './support/collection';
import { countIn, demand, isText, matchesSearch, slicePage } from './support/input';
import { PEOPLE } from './support/people';
import { cycle } from './support/random';

const AUTHORS = PEOPLE.slice(0, 4);
const POSTS = [
  ['The new checkout is live', 'It went out at noon, and the first hundred orders came through.'],
  ['Notes from the design review', 'We keep the sidebar and drop the second toolbar.'],
  ['Search is twice as fast', 'One missing index was the whole story.'],
  ['Lunch and learn on Friday', 'Generators from the ground up. Bring questions.'],
  ['The flaky test is mended', 'It assumed that two requests finish in the order they start.'],
  ['Dark mode is in review', 'Try it on staging and tell me what is hard to read.'],
  ['Welcome to our new teammates', 'Three people join the orders team on Monday.'],
  ['Planned downtime on Sunday', 'The database moves between two and three in the morning.'],
  ['A smaller bundle', 'Loading the reports page on demand saved 180 KB.'],
  ['What customers asked for', 'Saved filters came first, by a long way.'],
  ['The style guide has moved', 'It now lives beside the components that it describes.'],
  ['Release notes for March', 'Eleven fixes, two features and one apology.'],
] as const;

export const feed: Resource = () => {
  const rows: Row[] = POSTS.map(([title, body], index) => ({
    id: index + 1,
    userId: (index % AUTHORS.length) + 1,
    author: cycle(AUTHORS, index),
    title,
    body,
    likes: (index * 7 + 12) % 31,
  }));

  return {
    routes: {
      'GET /api/feed': (request, response) => {
        response.set('x-total-count', rows.length);
        response.json(slicePage(rows, countIn(request, 'page', 1), countIn(request, 'pageSize', 4)));
      },
      'GET /api/users/:id/posts': (request, response) => {
        const written = rows.filter(({ userId }) => String(userId) === request.params.id);
        response.json(written.filter(({ title, body }) => matchesSearch(request, title, body)));
      },
      ...rowRoutes({
        path: '/api/feed',
        noun: 'Post',
        rows,
        defaults: { userId: 1, author: AUTHORS[0], title: '', body: '', likes: 0 },
        validate: ({ title }) => demand({ title: !isText(title) && 'A post needs a title' }),
      }),
    },
  };
};
