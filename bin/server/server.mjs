import { createServer } from 'node:http';
import { sendFile } from './sendFile.mjs';
import { findEntry } from './site.mjs';

/** @typedef {import('node:http').IncomingMessage} Request */
/** @typedef {import('node:http').ServerResponse} Response */

/**
 * @param {Response} response
 * @param {number} status
 * @param {string} text
 * @param {Record<string, string>} [headers]
 */
function sendText(response, status, text, headers) {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', ...headers }).end(`${text}\n`);
}

/** @param {string} target */
function parseTarget(target) {
  try {
    const { pathname, search } = new URL(`http://site${target}`);
    // A path that starts with two slashes would name another host in a redirect.
    const encodedPath = pathname.replace(/\/+/g, '/');
    return { encodedPath, path: decodeURIComponent(encodedPath), search };
  } catch {
    return undefined;
  }
}

/**
 * @param {import('./site.mjs').Site} site
 * @param {Request} request
 * @param {Response} response
 */
async function respond(site, request, response) {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendText(response, 405, 'This site can only be read.', { Allow: 'GET, HEAD' });
  }
  const target = parseTarget(request.url);
  if (!target) return sendText(response, 400, 'This address is malformed.');

  const { path, encodedPath, search } = target;
  const redirect = (to) => sendText(response, 302, 'Moved.', { Location: to + search });
  if (path !== site.baseUrl && (path === '/' || `${path}/` === site.baseUrl)) {
    return redirect(encodeURI(site.baseUrl));
  }

  if (path.startsWith(site.baseUrl)) {
    const relativePath = path.slice(site.baseUrl.length);
    const entry = await findEntry(site, relativePath);
    if (entry?.stats.isFile()) return sendFile(request, response, entry, 200);
    const index = entry && (await findEntry(site, `${relativePath}/index.html`));
    if (index)
      return path.endsWith('/') ? sendFile(request, response, index, 200) : redirect(`${encodedPath}/`);
  }

  const notFound = await findEntry(site, '404.html');
  return notFound ? sendFile(request, response, notFound, 404) : sendText(response, 404, 'Not found.');
}

/** @param {import('./site.mjs').Site} site */
export function createSiteServer(site) {
  return createServer((request, response) => {
    respond(site, request, response).catch((error) => {
      console.error(`Cannot serve ${JSON.stringify(request.url)}: ${error.message}`);
      sendText(response, 500, 'The file could not be read.');
    });
  });
}
