import type { NetworkConditions, PreparedAnswer } from '../../../protocol/network';
import type { Words } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import type { Session } from '../Session';

function parseBody(sent: Words | undefined): unknown {
  const body = sent && inEnglish(sent);
  try {
    return body === undefined ? undefined : JSON.parse(body);
  } catch {
    return body;
  }
}

/** Whether a request fits `GET /api/todos/:id`; the method may be left out. */
function fitsRoute(route: string, request: { method: string; path: string }): boolean {
  const [path = '', method = request.method] = route.trim().split(/\s+/).reverse();
  const [wanted = [], actual = []] = [path, request.path].map((text) => text.split('/').filter(Boolean));
  return (
    method.toUpperCase() === request.method &&
    wanted.length === actual.length &&
    wanted.every((segment, index) => segment.startsWith(':') || segment === actual[index])
  );
}

export function createServer({ run, recording }: Session) {
  function requests(route?: string) {
    const endings = new Map(recording.events('request-settled').map((ending) => [ending.id, ending]));
    const all = recording.events('request-started').map(({ id, method, url, headers, body, at }) => {
      const { pathname, searchParams } = new URL(url, 'http://practice.invalid');
      const ending = endings.get(id);
      return {
        method,
        url,
        path: pathname,
        query: Object.fromEntries(searchParams),
        headers,
        body: parseBody(body),
        outcome: ending?.outcome ?? 'pending',
        status: ending?.status,
        response: parseBody(ending?.body),
        startedAt: Math.round(at),
        endedAt: ending && Math.round(ending.at),
      };
    });
    return route === undefined ? all : all.filter((request) => fitsRoute(route, request));
  }

  function sockets() {
    const events = recording.events('socket');
    return events
      .filter(({ step }) => step === 'connecting')
      .map(({ id, url }) => {
        const messages = (wanted: string): unknown[] =>
          events
            .filter((event) => event.id === id && event.step === wanted)
            .map(({ data }) => parseBody(data));
        const state = ['closed', 'open'].find((step) => messages(step).length > 0) ?? 'connecting';
        return { url, state, sent: messages('sent'), received: messages('received') };
      });
  }

  return {
    requests,
    sockets,
    answer(route: string, ...answers: PreparedAnswer[]): void {
      for (const answer of answers) run.perform({ type: 'prepare-answer', route, answer });
    },
    set: (conditions: Partial<NetworkConditions>): void => run.perform({ type: 'set-network', conditions }),
    push: (path: string, data: unknown): void => run.perform({ type: 'push-to-sockets', path, data }),
  };
}
