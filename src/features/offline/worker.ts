// The service worker. It only reads the saved copy; the page writes it. So one worker serves every build.
import { Shelf } from './copy/Shelf';
import { FROM_HOST_HEADER, isHashed, MANIFEST_FILE } from '../../protocol/site/manifest';

/** What is used of a worker's globals. TypeScript's own list cannot share a project with the DOM's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  oninstall(): void;
  onactivate(event: { waitUntil(work: Promise<void>): void }): void;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
};

/** How long a connection that is up, but leads nowhere, keeps the reader from a saved page. */
const PATIENCE_MS = 3000;

const shelf = new Shelf(self.registration.scope);

/** Storage that fails must not take the site down with it. */
const find = (path: string): Promise<Response | undefined> => shelf.find(path).catch(() => undefined);

/** A page is found at the addresses that a static host would answer. */
async function findPage(path: string, search: string): Promise<Response | undefined> {
  const page = await find(path.replace(/(^|\/)index\.html$/, '$1'));
  if (page) return page;
  return (await find(`${path}/`)) && Response.redirect(`${shelf.site}${path}/${search}`);
}

async function notFoundPage(): Promise<Response> {
  const page = await find('404.html');
  return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
}

/**
 * The host's answer comes first, so a reader who is online sees today's site, or whatever else is being served
 * at this address by now: `localhost:3000` has many uses.
 */
async function hostFirst(fromHost: Promise<Response>, fromCopy: () => Promise<Response | undefined>) {
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fromHost.catch(() => undefined), patience]);
  if (answer && answer.status < 500) return answer;
  return (await fromCopy()) ?? fromHost;
}

async function respond(request: Request, path: string, search: string): Promise<Response> {
  if (isHashed(path)) return (await find(path)) ?? fetch(request);
  if (request.mode !== 'navigate') return hostFirst(fetch(request), () => find(path));
  // The browser's own cache could hold the page of a build whose scripts are neither saved nor reachable.
  return hostFirst(fetch(request, { cache: 'no-cache' }), () => findPage(path, search)).catch(notFoundPage);
}

self.oninstall = () => void self.skipWaiting();
self.onactivate = (event) => event.waitUntil(self.clients.claim());
self.onfetch = (event) => {
  const { request } = event;
  const { origin, pathname, search } = new URL(request.url);
  if (request.method !== 'GET' || !(origin + pathname).startsWith(shelf.site)) return;
  const path = (origin + pathname).slice(shelf.site.length);
  // These are the page's own questions to the host, as it saves or looks for an update.
  if (path === MANIFEST_FILE || request.headers.has(FROM_HOST_HEADER)) return;
  event.respondWith(respond(request, path, search));
};
