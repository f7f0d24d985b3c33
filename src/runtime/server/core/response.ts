import { fact } from '../../../protocol/sentences/fact';
import { factError } from '../../errors/factError';
import { isStatus, JSON_TYPE, statusTextOf } from './failures';
import type { Reply, ServerResponse } from './types';
import { serverInEnglish } from './words';

const TYPES: Record<string, string> = {
  json: JSON_TYPE,
  html: 'text/html; charset=utf-8',
  text: 'text/plain; charset=utf-8',
};

export function createResponse(
  onReply: (reply: Reply) => void,
  onDelay: (milliseconds: number) => void,
): ServerResponse {
  const headers = new Headers();

  function finish(body: string, type: string): void {
    const status = Number(response.statusCode);
    if (!isStatus(status))
      throw factError(
        fact('mock.badStatus', { status: String(response.statusCode) }),
        serverInEnglish,
        RangeError,
      );
    if (body && !headers.has('content-type')) response.type(type);
    onReply({ status, headers: Object.fromEntries(headers), body });
  }

  const set: ServerResponse['set'] = (name, value) => {
    const entries = typeof name === 'string' ? [[name, value] as const] : Object.entries(name);
    for (const [key, text] of entries) headers.set(key, String(text));
    return response;
  };

  const response: ServerResponse = {
    statusCode: 200,
    set,
    header: set,
    setHeader: set,
    status: (statusCode) => Object.assign(response, { statusCode }),
    type: (type) => set('content-type', TYPES[type] ?? type),
    writeHead: (code, values = {}) => response.status(code).set(values),
    delay(milliseconds) {
      onDelay(milliseconds);
      return response;
    },
    json: (body) => finish(JSON.stringify(body) ?? '', 'json'),
    send: (body) => (typeof body === 'string' ? finish(body, 'text') : response.json(body)),
    end: (body) => response.send(body),
    sendStatus: (code) => response.status(code).send(statusTextOf(code)),
  };
  return response;
}
