import { createFetch } from './browser/fetch';
import { simulateGeolocation } from './browser/geolocation';
import { createWebSocket } from './browser/webSocket';
import { createXMLHttpRequest } from './browser/xhr';
import { isOwnAddress, resolveAddress, SERVER_ORIGIN } from './core/addresses';
import { PracticeServer } from './core/PracticeServer';

export { defineMock } from './core/mockFile';

/**
 * The practice server of a downloaded project. It answers its own routes and those of the mock files; other
 * requests, the development server's among them, reach the real network.
 */
export function startPracticeServer(mockFiles: Record<string, unknown>[]): void {
  const server = new PracticeServer({ onMockError: console.error });
  for (const exports of mockFiles) server.addMockFile(exports);

  function isServed(address: string | URL): boolean {
    const url = resolveAddress(address);
    return isOwnAddress(url) && (/^\/(api|ws)\//.test(url.pathname) || server.mocks.knows(url.pathname));
  }

  const realFetch = globalThis.fetch;
  const practiceFetch = createFetch(server);
  globalThis.fetch = (input, init) =>
    (isServed(input instanceof Request ? input.url : input) ? practiceFetch : realFetch)(input, init);

  // A project's tests run in Node, where only fetch is served.
  if (typeof window === 'undefined') return;

  const PracticeSocket = createWebSocket(server);
  window.WebSocket = new Proxy(window.WebSocket, {
    construct: (RealSocket, [url, protocols]) =>
      isServed(url) ? new PracticeSocket(url) : new RealSocket(url, protocols),
  });

  // An XMLHttpRequest is made before its address is known, so the real network is reached through fetch.
  const XMLHttpRequest = createXMLHttpRequest({
    async exchange(outgoing) {
      if (isServed(outgoing.url)) return server.exchange(outgoing);
      const { method, url, signal } = outgoing;
      const body = (await outgoing.body) || null;
      const headers = new Headers(outgoing.headers);
      if (body instanceof FormData) headers.delete('content-type');
      const address = url.origin === SERVER_ORIGIN ? url.pathname + url.search : url;
      const response = await realFetch(address, { method, headers, body, signal });
      return {
        status: response.status,
        headers: Object.fromEntries(response.headers),
        body: await response.text(),
      };
    },
  });
  Object.assign(window, { XMLHttpRequest });
  simulateGeolocation();
}
