import type { Words } from '../../../protocol/sentences/fact';
import type { Reply } from './types';
import { serverInEnglish } from './words';

const STATUS_TEXTS: Record<number, string> = {
  200: 'OK',
  201: 'Created',
  202: 'Accepted',
  204: 'No Content',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  304: 'Not Modified',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Payload Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export const statusTextOf = (status: number): string => STATUS_TEXTS[status] ?? '';

const JSON_TYPE = 'application/json; charset=utf-8';

/** Thrown by a route to answer `{ status: 'error', code, message, ...details }`. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly details: object = {},
  ) {
    super(message);
  }

  toReply(): Reply {
    const body = { status: 'error', code: this.code, message: this.message, ...this.details };
    return { status: this.status, headers: { 'content-type': JSON_TYPE }, body: JSON.stringify(body) };
  }
}

/** The request gets no response at all. */
export class NetworkFailure extends Error {
  constructor(readonly reason: Words) {
    super(serverInEnglish(reason));
  }
}

export const serverError = (): Refusal =>
  new Refusal(500, 'SERVER_ERROR', 'Something went wrong on the server');

export const softError = (): Refusal => new Refusal(200, 'QUOTA_EXCEEDED', 'The daily quota is used up');

export const notFound = (what: string): Refusal => new Refusal(404, 'NOT_FOUND', `${what} does not exist`);

/** A `Response` can carry only 200 to 599. */
export const isStatus = (status: number): boolean =>
  Number.isInteger(status) && status >= 200 && status <= 599;

export function refusalWith(status: number): Refusal {
  if (!isStatus(status)) return new Refusal(400, 'BAD_STATUS', 'A status is a number from 200 to 599');
  if (status === 500) return serverError();
  return new Refusal(status, `HTTP_${status}`, statusTextOf(status) || `HTTP ${status}`);
}
