import { serialize } from 'cookie';
import { fact } from '../../../protocol/sentences/fact';
import { factError } from '../../errors/factError';
import { isStatus, statusTextOf } from './failures';
import { inUtf8, isText, mediaType } from './mediaTypes';
import type { CookieOptions, Reply, ServerResponse } from './types';
import { serverInEnglish } from './words';

const isBytes = (body: unknown): body is Uint8Array => ArrayBuffer.isView(body);
const asText = (chunk: unknown): string =>
  isBytes(chunk) ? new TextDecoder().decode(chunk) : String(chunk ?? '');

function writeCookie(name: string, value: unknown, { maxAge, ...options }: CookieOptions = {}): string {
  const text = typeof value === 'object' ? `j:${JSON.stringify(value)}` : String(value);
  const lifetime =
    maxAge == null
      ? {}
      : { maxAge: Math.floor(maxAge / 1000), expires: new Date(Date.now() + Number(maxAge)) };
  return serialize(name, text, { path: '/', ...options, ...lifetime });
}

/** Behaves as Express 4's `res` does; `fixtures/express.json` holds what the real one sends. */
export function createResponse(
  onReply: (reply: Reply, cookies: string[]) => void,
  onDelay: (milliseconds: number) => void,
): ServerResponse {
  const headers = new Map<string, string | string[]>();
  let written = '';

  function setHeader(name: string, value: unknown): ServerResponse {
    if (response.headersSent) throw factError(fact('mock.sentTwice'), serverInEnglish);
    headers.set(name.toLowerCase(), Array.isArray(value) ? value.map(String) : String(value));
    return response;
  }

  function set(name: string | Record<string, unknown>, value?: unknown): ServerResponse {
    if (typeof name !== 'string') for (const entry of Object.entries(name)) set(...entry);
    else {
      const lacksCharset = /^content-type$/i.test(name) && isText(`${value}`) && !/charset/i.test(`${value}`);
      setHeader(name, lacksCharset ? inUtf8(`${value}`) : value);
    }
    return response;
  }

  const get = (name: string): string | string[] | undefined => headers.get(name.toLowerCase());
  const type = (name: string): ServerResponse => set('content-type', mediaType(name));
  const typeOr = (usual: string): string => String(get('content-type') ?? mediaType(usual));

  function end(chunk?: unknown): ServerResponse {
    // Node refuses an object here. This server has always sent it as JSON.
    if (chunk && typeof chunk === 'object' && !isBytes(chunk)) return response.json(chunk);
    const status = Number(response.statusCode);
    if (!isStatus(status)) {
      const fault = fact('mock.badStatus', { status: String(response.statusCode) });
      throw factError(fault, serverInEnglish, RangeError);
    }
    if (response.headersSent) return response;
    const cookies = [get('set-cookie') ?? []].flat();
    // A browser hides this header from scripts. `Headers` refuses a name or a value that HTTP cannot carry.
    const visible = [...headers].filter(([name]) => name !== 'set-cookie');
    const sent = new Headers(
      visible.map(([name, value]): [string, string] => [name, [value].flat().join(', ')]),
    );
    response.headersSent = true;
    onReply({ status, headers: Object.fromEntries(sent), body: written + asText(chunk) }, cookies);
    return response;
  }

  const response: ServerResponse = {
    statusCode: 200,
    headersSent: false,
    locals: {},
    status: (statusCode) => Object.assign(response, { statusCode }),
    set,
    header: set,
    setHeader,
    get,
    getHeader: get,
    removeHeader: (name) => void headers.delete(name.toLowerCase()),
    append: (name, value) => setHeader(name, [get(name) ?? [], value].flat()),
    vary: (name) => response.append('vary', name),
    type,
    contentType: type,
    location: (url) => setHeader('location', url.replace(/[^!-~]+/g, encodeURIComponent)),
    attachment(name) {
      if (!name) return setHeader('content-disposition', 'attachment');
      const encoded = encodeURIComponent(name);
      const parameter = /^[ -~]*$/.test(name) ? `filename="${name}"` : `filename*=UTF-8''${encoded}`;
      return type(name).setHeader('content-disposition', `attachment; ${parameter}`);
    },
    cookie: (name, value, options) => response.append('set-cookie', writeCookie(name, value, options)),
    clearCookie: (name, options) => response.cookie(name, '', { expires: new Date(1), ...options }),
    writeHead(code, ...rest) {
      const values = rest.find((item) => typeof item === 'object') ?? {};
      for (const entry of Object.entries(values)) setHeader(...entry);
      return response.status(code);
    },
    delay(milliseconds) {
      onDelay(milliseconds);
      return response;
    },
    write(chunk) {
      written += asText(chunk);
      return true;
    },
    end,
    json: (body) => set('content-type', typeOr('json')).send(JSON.stringify(body)),
    // A frame cannot load a script, so no request has a callback.
    jsonp: (body) => response.json(body),
    send(body) {
      if (body === undefined || body === null) return end();
      if (typeof body === 'number') return response.sendStatus(body);
      if (isBytes(body)) return setHeader('content-type', typeOr('bin')).end(body);
      if (typeof body === 'string') return setHeader('content-type', inUtf8(typeOr('html'))).end(body);
      return response.json(body);
    },
    sendStatus: (code) =>
      response
        .status(code)
        .type('text')
        .send(statusTextOf(code) || String(code)),
    redirect: (...args) =>
      response
        .location(String(args.find((item) => typeof item === 'string')))
        .status(args.find((item) => typeof item === 'number') ?? 302)
        .end(),
  };
  return response;
}
