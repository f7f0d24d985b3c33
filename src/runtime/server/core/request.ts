import { parse as parseCookies } from 'cookie';
import parse from 'qs/lib/parse';
import { Refusal } from './failures';
import { mediaType } from './mediaTypes';
import type { Incoming, ServerRequest } from './types';

/** Express 4's settings. */
const parseQuery = (text: string): ServerRequest['query'] =>
  parse(text, { allowPrototypes: true, arrayLimit: 1000 });

/** A form's fields nest as a query's do. Files cannot pass through a query, so each value goes as its position. */
function parseForm(form: FormData): unknown {
  const fields = [...form];
  return parse(fields.map(([name], at) => `${encodeURIComponent(name)}=${at}`).join('&'), {
    decoder: (text, decode, charset, kind) =>
      kind === 'key' ? decode(text, decode, charset) : fields[Number(text)]?.[1],
  });
}

function parseBody({ body, headers }: Incoming): unknown {
  if (typeof body !== 'string') return parseForm(body);
  if (body === '') return {};
  if (body === '[object Object]') {
    throw new Refusal(400, 'BAD_BODY', 'The body is the text "[object Object]". Send JSON.stringify(data).');
  }
  const type = headers['content-type'] ?? '';
  try {
    return JSON.parse(body);
  } catch {
    if (type.includes('json')) throw new Refusal(400, 'BAD_BODY', 'The body is not valid JSON');
    return type.includes('x-www-form-urlencoded') ? parseQuery(body) : body;
  }
}

export function decodeParams(params: ServerRequest['params']): ServerRequest['params'] {
  try {
    return Object.fromEntries(
      Object.entries(params).map(([name, value]) => [name, value && decodeURIComponent(value)]),
    );
  } catch {
    throw new Refusal(400, 'BAD_PATH', 'The path has a % that encodes nothing');
  }
}

/** cookie-parser's reading of what `res.cookie` writes for an object. */
function readCookie(text = ''): unknown {
  try {
    return text.startsWith('j:') ? JSON.parse(text.slice(2)) : text;
  } catch {
    return text;
  }
}

export function createRequest(incoming: Incoming): ServerRequest {
  const { method, url, headers } = incoming;
  const get = (header: string): string | undefined => headers[header.toLowerCase()];
  const cookies = Object.entries(parseCookies(headers.cookie ?? ''));
  const request: ServerRequest = {
    method,
    url: url.pathname + url.search,
    originalUrl: url.pathname + url.search,
    baseUrl: '',
    path: url.pathname,
    protocol: url.protocol.slice(0, -1),
    hostname: url.hostname,
    ip: '127.0.0.1',
    xhr: get('x-requested-with')?.toLowerCase() === 'xmlhttprequest',
    params: {},
    query: parseQuery(url.search.slice(1)),
    headers,
    cookies: Object.fromEntries(cookies.map(([name, text]) => [name, readCookie(text)])),
    body: parseBody(incoming),
    get,
    header: get,
    param: (name, usual) =>
      request.params[name] ?? Object(request.body)[name] ?? request.query[name] ?? usual,
    is(type) {
      if (incoming.body === '') return null;
      const [sent = ''] = (get('content-type') ?? '').split(';');
      const wanted = mediaType(type);
      if (wanted.endsWith('/*')) return sent.startsWith(wanted.slice(0, -1)) && sent;
      return sent === wanted && type;
    },
  };
  return request;
}
