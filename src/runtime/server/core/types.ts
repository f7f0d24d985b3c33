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
}

/** The part of Express's `req` that mock files use. */
export interface ServerRequest {
  method: string;
  url: string;
  originalUrl: string;
  path: string;
  params: Record<string, string | undefined>;
  query: Record<string, string | string[] | undefined>;
  headers: Record<string, string | undefined>;
  body: unknown;
  get(header: string): string | undefined;
  header(header: string): string | undefined;
}

/** The part of Express's `res` that mock files use, and `delay`. */
export interface ServerResponse {
  statusCode: number;
  status(code: number): ServerResponse;
  set(name: string | Record<string, unknown>, value?: unknown): ServerResponse;
  header: ServerResponse['set'];
  setHeader: ServerResponse['set'];
  type(type: string): ServerResponse;
  writeHead(code: number, headers?: Record<string, unknown>): ServerResponse;
  /** How long the answer takes. It counts only when called before the handler first waits. */
  delay(milliseconds: number): ServerResponse;
  json(body?: unknown): void;
  send(body?: unknown): void;
  end(body?: unknown): void;
  sendStatus(code: number): void;
}

export type Handler = (request: ServerRequest, response: ServerResponse, next: () => void) => unknown;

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
