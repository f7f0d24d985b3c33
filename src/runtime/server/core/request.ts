import { Refusal } from './failures';
import type { Incoming, ServerRequest } from './types';

/** A name that comes twice, or ends in `[]` as axios writes it, gives an array. */
function collect<Value>(entries: Iterable<[string, Value]>): Record<string, Value | Value[]> {
  const fields = new Map<string, Value | Value[]>();
  for (const [written, value] of entries) {
    const name = written.replace(/\[\d*]$/, '');
    const earlier = fields.get(name);
    if (earlier === undefined) fields.set(name, name === written ? value : [value]);
    else fields.set(name, ([] as Value[]).concat(earlier, value));
  }
  return Object.fromEntries(fields);
}

function parseBody({ body, headers }: Incoming): unknown {
  if (typeof body !== 'string') return collect(body);
  if (body === '') return {};
  if (body === '[object Object]') {
    throw new Refusal(400, 'BAD_BODY', 'The body is the text "[object Object]". Send JSON.stringify(data).');
  }
  const type = headers['content-type'] ?? '';
  try {
    return JSON.parse(body);
  } catch {
    if (type.includes('json')) throw new Refusal(400, 'BAD_BODY', 'The body is not valid JSON');
    return type.includes('x-www-form-urlencoded') ? collect(new URLSearchParams(body)) : body;
  }
}

export function createRequest(incoming: Incoming, params: ServerRequest['params']): ServerRequest {
  const { method, url, headers } = incoming;
  const get = (header: string): string | undefined => headers[header.toLowerCase()];
  return {
    method,
    url: url.pathname + url.search,
    originalUrl: url.pathname + url.search,
    path: url.pathname,
    params,
    query: collect(url.searchParams),
    headers,
    body: parseBody(incoming),
    get,
    header: get,
  };
}
