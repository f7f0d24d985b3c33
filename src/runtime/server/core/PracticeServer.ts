import type { NetworkConditions } from '../../../protocol/network';
import { fact, type Fact, type Words } from '../../../protocol/sentences/fact';
import { RESOURCES } from '../resources';
import { isOwnAddress, outsideReason, shortAddress } from './addresses';
import { Cookies } from './Cookies';
import { NetworkFailure, refusalWith, serverError, softError, statusTextOf } from './failures';
import { routesIn } from './mockFile';
import { PreparedAnswers, preparedReply } from './preparedAnswers';
import { followRedirects } from './redirects';
import { Router, type Answer } from './router';
import type { Incoming, NetworkEvent, Reply, SocketHandler } from './types';

const USUAL_DELAY = 200;
const WITHOUT_BODY = [204, 205, 304];

export interface ServerHost {
  report?(event: NetworkEvent): void;
  /** Hears what a mock route throws; the request gets HTTP 500. */
  onMockError(error: unknown): void;
}

export interface Outgoing extends Omit<Incoming, 'body'> {
  via: 'fetch' | 'xhr';
  body: Incoming['body'] | Promise<Incoming['body']>;
  /** The body as the Network panel shows it, which cannot wait for it to be read. */
  bodyText?: Words;
  signal: AbortSignal;
}

/** What the server can do to a socket from outside its resource. */
export interface OpenSocket {
  path: string;
  push(message: unknown): void;
  drop(reason: Fact): void;
}

/** The data, routes and network conditions of one run. It needs nothing of the frame. */
export class PracticeServer {
  readonly prepared = new PreparedAnswers();
  readonly openSockets = new Set<OpenSocket>();
  readonly socketHandlers = new Map<string, SocketHandler>();
  readonly mocks: Router;
  conditions: NetworkConditions = { delay: null, failNext: false, offline: false };

  private readonly builtIn: Router;
  private lastId = 0;

  constructor(private readonly host: ServerHost) {
    const cookies = new Cookies();
    this.mocks = new Router(cookies, host.onMockError);
    this.builtIn = new Router(cookies, host.onMockError);
    for (const create of RESOURCES) {
      const { routes = {}, sockets = {} } = create();
      this.builtIn.add(routes);
      for (const [path, handler] of Object.entries(sockets)) this.socketHandlers.set(path, handler);
    }
  }

  /** Takes a mock file's exports. A route that cannot be read is reported, and the others are served. */
  addMockFile(exports: Record<string, unknown>): void {
    for (const [key, value] of routesIn(exports)) {
      try {
        this.mocks.add({ [key]: value });
      } catch (error) {
        this.host.onMockError(error);
      }
    }
  }

  nextId(): number {
    return ++this.lastId;
  }

  report(event: NetworkEvent): void {
    this.host.report?.(event);
  }

  setConditions(changes: Partial<NetworkConditions>): void {
    this.conditions = { ...this.conditions, ...changes };
    this.report({ type: 'network-conditions', conditions: this.conditions });
    if (this.conditions.offline) for (const socket of this.openSockets) socket.drop(fact('server.offline'));
  }

  /** Rejects with the signal's reason when aborted, and with a `NetworkFailure` when nothing answers. */
  exchange(outgoing: Outgoing): Promise<Reply> {
    const { via, method, url, headers, bodyText: body, signal } = outgoing;
    const id = this.nextId();
    const at = performance.now();
    this.report({ type: 'request-started', id, at, via, method, url: shortAddress(url), headers, body });

    return new Promise((resolve, reject) => {
      const settled = () => ({ type: 'request-settled', id, at: performance.now() }) as const;
      const abort = (): void => {
        const reason =
          signal.reason?.name === 'TimeoutError' ? fact('server.timedOut') : fact('server.cancelled');
        this.report({ ...settled(), outcome: 'aborted', reason });
        reject(signal.reason);
      };
      if (signal.aborted) return abort();
      signal.addEventListener('abort', abort, { once: true });

      void this.travel(outgoing)
        .catch((error: unknown) => new NetworkFailure(String(error)))
        .then((reply) => {
          if (signal.aborted) return;
          signal.removeEventListener('abort', abort);
          if (reply instanceof NetworkFailure) {
            this.report({ ...settled(), outcome: 'failed', reason: reply.reason });
            return reject(reply);
          }
          if (method === 'HEAD' || WITHOUT_BODY.includes(reply.status)) reply.body = '';
          this.report({
            ...settled(),
            outcome: 'answered',
            statusText: statusTextOf(reply.status),
            ...reply,
          });
          resolve(reply);
        });
    });
  }

  // A route acts when the request arrives, so an aborted POST has still saved, as on a real server.
  private async travel(outgoing: Outgoing): Promise<Reply | NetworkFailure> {
    const { offline, failNext, delay } = this.conditions;
    if (offline || !isOwnAddress(outgoing.url)) {
      await sleep(0);
      return new NetworkFailure(offline ? fact('server.offline') : outsideReason(outgoing.url));
    }
    if (failNext) this.setConditions({ failNext: false });
    const prepared = failNext ? undefined : this.prepared.take(outgoing);
    const forced = failNext ? serverError().toReply() : prepared && preparedReply(prepared);

    const incoming = { ...outgoing, body: await outgoing.body };
    const answer: Answer = forced ? { reply: Promise.resolve(forced) } : this.route(incoming);
    if (failNext) answer.delay = askedDelay(outgoing.url);
    await sleep(prepared?.delay ?? delay ?? answer.delay ?? USUAL_DELAY);
    const first = await answer.reply;
    const reply = forced ?? (await followRedirects(incoming, first, (next) => this.route(next).reply));
    return this.conditions.offline ? new NetworkFailure(fact('server.offline')) : reply;
  }

  private route(incoming: Incoming): Answer {
    const { method, url } = incoming;
    const isMocked = this.mocks.knows(url.pathname, method);
    if (isMocked || (this.mocks.knows(url.pathname) && !this.builtIn.knows(url.pathname))) {
      return this.mocks.answer(incoming);
    }
    const fail = url.searchParams.get('fail');
    const answer: Answer = fail ? { reply: Promise.resolve(failure(fail)) } : this.builtIn.answer(incoming);
    return { ...answer, delay: askedDelay(url) ?? answer.delay };
  }
}

function askedDelay(url: URL): number | undefined {
  const asked = Number.parseInt(url.searchParams.get('delay') ?? '');
  return asked >= 0 ? asked : undefined;
}

function failure(kind: string): Reply | NetworkFailure {
  if (kind === 'network') return new NetworkFailure(fact('server.connectionLost'));
  return (kind === 'soft' ? softError() : refusalWith(Number(kind))).toReply();
}

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
