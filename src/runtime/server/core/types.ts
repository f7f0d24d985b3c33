import type { SerializeOptions } from 'cookie';
import type { ParsedQs } from 'qs';
import type { SentOf } from '../../../protocol/messages';

export type NetworkEvent = SentOf<'request-started' | 'request-settled' | 'socket' | 'network-conditions'>;

/** A request as it reaches the server. */
export interface Incoming {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: string | FormData;
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: string;
  /** Where the request ended up, if it was redirected. */
  redirectedTo?: string;
}

/** The part of Express's `req` that mock files use. */
export interface ServerRequest {
  method: string;
  url: string;
  originalUrl: string;
  baseUrl: string;
  path: string;
  protocol: string;
  hostname: string;
  ip: string;
  xhr: boolean;
  params: Record<string, string | undefined>;
  query: ParsedQs;
  headers: Record<string, string | undefined>;
  cookies: Record<string, unknown>;
  body: unknown;
  get(header: string): string | undefined;
  header(header: string): string | undefined;
  param(name: string, usual?: unknown): unknown;
  is(type: string): string | false | null;
}

/** `maxAge` is in milliseconds. */
export type CookieOptions = SerializeOptions;

/** The part of Express's `res` that mock files use, and `delay`. */
export interface ServerResponse {
  statusCode: number;
  headersSent: boolean;
  locals: Record<string, unknown>;
  status(code: number): ServerResponse;
  set(name: string | Record<string, unknown>, value?: unknown): ServerResponse;
  header: ServerResponse['set'];
  setHeader(name: string, value: unknown): ServerResponse;
  get(name: string): string | string[] | undefined;
  getHeader: ServerResponse['get'];
  removeHeader(name: string): void;
  append(name: string, value: string | string[]): ServerResponse;
  vary(name: string): ServerResponse;
  type(type: string): ServerResponse;
  contentType: ServerResponse['type'];
  location(url: string): ServerResponse;
  attachment(name?: string): ServerResponse;
  cookie(name: string, value: unknown, options?: CookieOptions): ServerResponse;
  clearCookie(name: string, options?: CookieOptions): ServerResponse;
  /** A status text may come before the headers. */
  writeHead(code: number, ...rest: (string | Record<string, unknown>)[]): ServerResponse;
  /** How long the answer takes. It counts only when called before the handler first waits. */
  delay(milliseconds: number): ServerResponse;
  write(chunk: unknown): boolean;
  end(chunk?: unknown): ServerResponse;
  json(body?: unknown): ServerResponse;
  jsonp: ServerResponse['json'];
  send(body?: unknown): ServerResponse;
  sendStatus(code: number): ServerResponse;
  /** A URL, with or without a status. */
  redirect(...args: (string | number)[]): ServerResponse;
}

export type Handler = (
  request: ServerRequest,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => unknown;

/** Keys are written as in a mock file: `GET /api/todos/:id`. */
export type Routes = Record<string, Handler>;

/** The server's end of one WebSocket. Its timers stop when the socket closes. */
export interface Connection {
  query: URLSearchParams;
  send(message: unknown): void;
  close(code: number, reason: string): void;
  onMessage(listener: (text: string) => void): void;
  onClose(listener: () => void): void;
  after(milliseconds: number, task: () => void): void;
  every(milliseconds: number, task: () => void): void;
}

export type SocketHandler = (connection: Connection) => void;

/** Makes one resource with fresh data. */
export type Resource = () => { routes?: Routes; sockets?: Record<string, SocketHandler> };
