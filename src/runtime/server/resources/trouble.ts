import { NetworkFailure, Refusal, refusalWith, softError } from '../core/failures';
import type { Resource } from '../core/types';
import { countIn } from './support/input';

export const trouble: Resource = () => {
  const attempts = new Map<string, number>();

  return {
    routes: {
      'ALL /api/fail/soft': () => {
        throw softError();
      },
      'ALL /api/fail/network': () => {
        throw new NetworkFailure('the connection was lost');
      },
      'ALL /api/fail/html': (_request, response) =>
        response.status(502).type('html').send('<html><body><h1>502 Bad Gateway</h1></body></html>'),
      'ALL /api/fail/:status': ({ params }) => {
        throw refusalWith(Number(params.status));
      },
      // The count starts again after a success, so that a button can show the same story twice.
      'ALL /api/flaky': (request, response) => {
        const attempt = (attempts.get(request.url) ?? 0) + 1;
        const succeeds = attempt > countIn(request, 'failures', 2);
        attempts.set(request.url, succeeds ? 0 : attempt);
        if (!succeeds) throw new Refusal(503, 'BUSY', 'The server is busy', { attempt });
        response.json({ status: 'ok', message: 'Here is your report', attempt });
      },
      'ALL /api/slow': (_request, response) =>
        response.delay(3000).json({ status: 'ok', message: 'Sorry for the wait' }),
      'ALL /api/never': () => {},
      'ALL /api/echo': ({ method, query, headers, body }, response) =>
        response.json({ method, query, headers, body }),
    },
  };
};
