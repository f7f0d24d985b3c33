import { fact } from '../../protocol/sentences/fact';
import { errorInEnglish } from '../errors/errorInEnglish';
import { factException } from '../errors/factError';
import { note } from '../note';
import { parseUrl } from './parseUrl';
import { PREVIEW_ORIGIN, type SessionHistory } from './SessionHistory';

const URL_PARTS = [
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

/** Goes to an address inside the preview. Any other is named in the console and not opened. */
export function follow(session: SessionHistory, target: unknown, replace = false): void {
  const url = parseUrl(String(target), session.current.url);
  if (url?.origin === PREVIEW_ORIGIN) session.visit(url, replace);
  else note('info', fact('preview.staysInside', { url: String(target) }));
}

export function createLocation(session: SessionHistory): object {
  const location = {
    assign: (target: unknown) => follow(session, target),
    replace: (target: unknown) => follow(session, target, true),
    reload: () => note('info', fact('preview.noReload')),
    toString: () => session.current.url.href,
  };
  for (const part of URL_PARTS) {
    Object.defineProperty(location, part, {
      enumerable: true,
      get: () => session.current.url[part],
      set: (value: string) =>
        follow(
          session,
          part === 'href' ? value : Object.assign(new URL(session.current.url), { [part]: value }),
        ),
    });
  }
  return location;
}

export function createHistory(session: SessionHistory): History {
  const change =
    (replace: boolean): History['pushState'] =>
    (state, _title, target) => {
      const url = new URL(target ?? session.current.url, session.current.url);
      if (url.origin !== PREVIEW_ORIGIN) {
        throw factException(fact('error.otherOrigin', { url: url.href }), errorInEnglish, 'SecurityError');
      }
      session.record(url, structuredClone(state), replace);
    };
  return {
    get length() {
      return session.length;
    },
    get state() {
      return session.current.state;
    },
    scrollRestoration: 'auto',
    pushState: change(false),
    replaceState: change(true),
    go: (delta = 0) => session.go(delta),
    back: () => session.go(-1),
    forward: () => session.go(1),
  };
}
