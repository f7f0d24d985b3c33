import { fact } from '../../../protocol/sentences/fact';
import { withFact } from '../../errors/factError';
import { resolveAddress } from '../core/addresses';
import { NetworkFailure, statusTextOf } from '../core/failures';
import type { PracticeServer } from '../core/PracticeServer';
import type { Reply } from '../core/types';
import { serverInEnglish } from '../core/words';
import { describeRequest } from './outgoing';

function toResponse({ status, headers, body, redirectedTo }: Reply, url: string): Response {
  const response = new Response(body || null, { status, statusText: statusTextOf(status), headers });
  // The constructor gives any text a type.
  if (!headers['content-type']) response.headers.delete('content-type');
  return Object.defineProperties(response, {
    url: { value: redirectedTo ?? url },
    redirected: { value: redirectedTo !== undefined },
  });
}

export function createFetch(server: PracticeServer): typeof fetch {
  return async function fetch(input, init) {
    // Made now, so that its stack holds the caller's line.
    const failure = new TypeError('Failed to fetch');
    const request = new Request(input instanceof Request ? input : resolveAddress(input), init);
    // A request's own signal follows the caller's only while the request is not garbage.
    const signal = init?.signal ?? (input instanceof Request ? input : request).signal;
    try {
      const reply = await server.exchange({ ...describeRequest(request, init?.body), via: 'fetch', signal });
      return toResponse(reply, request.url);
    } catch (error) {
      if (!(error instanceof NetworkFailure)) throw error;
      const explained = fact('server.failedBecause', { failure: failure.message, reason: error.reason });
      failure.message = serverInEnglish(explained);
      throw withFact(failure, explained);
    }
  };
}
