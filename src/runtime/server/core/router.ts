import type { Cookies } from './Cookies';
import { NetworkFailure, Refusal } from './failures';
import { acceptsMethod, parsePattern, type RoutePattern } from './pattern';
import { createRequest, decodeParams } from './request';
import { createResponse } from './response';
import type { Handler, Incoming, Reply, ServerRequest } from './types';

/** The answer is delivered once `reply` has settled and `delay` has passed. */
export interface Answer {
  reply: Promise<Reply | NetworkFailure>;
  delay?: number;
}

interface Route extends RoutePattern {
  handler: Handler;
}

/** Routes are tried in the order in which they were added. */
export class Router {
  private readonly routes: Route[] = [];

  constructor(
    private readonly cookies: Cookies,
    private readonly onHandlerError: (error: unknown) => void,
  ) {}

  /** A value that is not a function is answered as JSON. */
  add(routes: object): void {
    for (const [key, value] of Object.entries(routes)) {
      const handler: Handler =
        typeof value === 'function' ? value : (_request, response) => response.json(value);
      this.routes.push({ ...parsePattern(key), handler });
    }
  }

  knows(path: string, method?: string): boolean {
    return this.routes.some((route) => route.match(path) && (!method || acceptsMethod(route, method)));
  }

  answer(incoming: Incoming): Answer {
    const { method, url } = incoming;
    const onPath = this.routes.filter((route) => route.match(url.pathname));
    const candidates = onPath.filter((route) => acceptsMethod(route, method));
    let delay: number | undefined;

    const reply = new Promise<Reply | NetworkFailure>((resolve) => {
      const cookie = this.cookies.header;
      const response = createResponse(
        (sent, cookies) => {
          for (const line of cookies) this.cookies.keep(line);
          resolve(sent);
        },
        (milliseconds) => (delay = milliseconds),
      );
      let request: ServerRequest | undefined;
      const next = async (passed?: unknown): Promise<void> => {
        try {
          if (passed && passed !== 'route') throw passed;
          const route = candidates.shift();
          if (!route) throw noRoute(incoming, onPath);
          request ??= createRequest({
            ...incoming,
            headers: { ...incoming.headers, ...(cookie && { cookie }) },
          });
          request.params = decodeParams(route.match(url.pathname) ?? {});
          await route.handler(request, response, next);
        } catch (error) {
          resolve(this.replyTo(error));
        }
      };
      void next();
    });
    return { reply, delay };
  }

  private replyTo(error: unknown): Reply | NetworkFailure {
    if (error instanceof NetworkFailure) return error;
    if (error instanceof Refusal) return error.toReply();
    this.onHandlerError(error);
    return new Refusal(500, 'MOCK_FAILED', `The mock route threw ${String(error)}`).toReply();
  }
}

function noRoute({ method, url }: Incoming, onPath: Route[]): Refusal {
  const allowed = new Set(onPath.map((route) => route.method));
  return allowed.size > 0 && !allowed.has(method)
    ? new Refusal(405, 'WRONG_METHOD', `${url.pathname} takes ${[...allowed].join(', ')}, not ${method}`)
    : new Refusal(404, 'NO_ROUTE', `The practice server has no route ${method} ${url.pathname}`);
}
