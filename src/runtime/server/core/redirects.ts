import { fact } from '../../../protocol/sentences/fact';
import { isOwnAddress, outsideReason } from './addresses';
import { NetworkFailure } from './failures';
import type { Incoming, Reply } from './types';

type Result = Reply | NetworkFailure;

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/** Goes where `result` points, as a browser does before a script sees the response. */
export async function followRedirects(
  incoming: Incoming,
  result: Result,
  ask: (incoming: Incoming) => Promise<Result>,
  left = MOST_REDIRECTS,
): Promise<Result> {
  if (result instanceof NetworkFailure) return result;
  const { status, headers } = result;
  if (!REDIRECTS.includes(status) || !headers.location) {
    return left === MOST_REDIRECTS ? result : { ...result, redirectedTo: incoming.url.href };
  }
  if (left === 0) return new NetworkFailure(fact('server.tooManyRedirects'));
  const url = new URL(headers.location, incoming.url);
  if (!isOwnAddress(url)) return new NetworkFailure(outsideReason(url));
  const becomesGet = status === 303 || (status < 303 && incoming.method === 'POST');
  const next = { ...incoming, url, ...(becomesGet && { method: 'GET', body: '' }) };
  return followRedirects(next, await ask(next), ask, left - 1);
}
