import type { PreparedAnswer } from '../../../protocol/network';
import { fact } from '../../../protocol/sentences/fact';
import { NetworkFailure, refusalWith } from './failures';
import { acceptsMethod, parsePattern, type RoutePattern } from './pattern';
import { createResponse } from './response';
import type { Incoming, Reply } from './types';

interface Entry {
  pattern: RoutePattern;
  query: [string, string][];
  answer: PreparedAnswer;
  left: number;
}

export class PreparedAnswers {
  private readonly entries: Entry[] = [];

  /** With a query, as in `GET /api/users?page=2`, only requests that have those values get the answer. */
  add(route: string, answer: PreparedAnswer): void {
    const [path = '', query = ''] = route.split(/\?(?=[^/]*=)/);
    const left = answer.times ?? 1;
    this.entries.push({ pattern: parsePattern(path), query: [...new URLSearchParams(query)], answer, left });
  }

  take({ method, url }: Pick<Incoming, 'method' | 'url'>): PreparedAnswer | undefined {
    const entry = this.entries.find(
      ({ pattern, query, left }) =>
        left > 0 &&
        acceptsMethod(pattern, method) &&
        pattern.match(url.pathname) &&
        query.every(([name, value]) => url.searchParams.get(name) === value),
    );
    if (entry) entry.left -= 1;
    return entry?.answer;
  }
}

/** Gives `undefined` when the route itself is to answer. */
export function preparedReply(answer: PreparedAnswer): Reply | NetworkFailure | undefined {
  const { status = 200, body, headers = {}, networkError } = answer;
  if (networkError) return new NetworkFailure(fact('server.connectionLost'));
  if (answer.status === undefined && body === undefined) return undefined;

  let reply: Reply | undefined;
  const response = createResponse(
    (sent) => (reply = sent),
    () => {},
  );
  if (typeof body === 'string') response.type('text');
  response.writeHead(status, headers);
  if (typeof body === 'string') response.end(body);
  else if (body !== undefined) response.json(body);
  else if (status >= 400) response.json(JSON.parse(refusalWith(status).toReply().body));
  else response.end();
  return reply;
}
