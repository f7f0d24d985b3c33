import { fact, type Fact } from '../../../protocol/sentences/fact';

/** The server's own origin, for code that needs a whole address. `.test` names never resolve. */
export const SERVER_ORIGIN = 'https://practice.test';

const LOCAL_HOSTS = ['practice.test', 'localhost', '127.0.0.1'];

export const resolveAddress = (address: string | URL): URL => new URL(address, SERVER_ORIGIN);

/** The page's host counts too: `new Request('/api/todos')` resolves against it before the server is asked. */
export function isOwnAddress({ hostname }: URL): boolean {
  if (LOCAL_HOSTS.includes(hostname)) return true;
  return (
    typeof document !== 'undefined' && hostname !== '' && hostname === new URL(document.baseURI).hostname
  );
}

export const shortAddress = (url: URL): string => (isOwnAddress(url) ? url.pathname + url.search : url.href);

export const outsideReason = (url: URL): Fact => fact('server.outside', { host: url.host || url.protocol });
