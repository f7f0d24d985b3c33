// The installed package has no dependencies, so the server is plain JavaScript on Node's own modules.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { HELP, readOptions } from './options.mjs';
import { createSiteServer } from './server.mjs';
import { openSite } from './site.mjs';

const BUILT_SITE = fileURLToPath(new URL('../../build', import.meta.url));

/**
 * @param {NodeJS.ErrnoException} error
 * @param {{ host: string, port: number }} options
 */
function explainListenError({ code, message }, { host, port }) {
  if (code === 'EADDRINUSE') return `Port ${port} is already in use on ${host}. Choose another with --port.`;
  if (code === 'EACCES') return `You are not allowed to listen on port ${port}. Choose another with --port.`;
  if (code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    return `"${host}" is not an address of this machine. Choose another with --host.`;
  }
  return `Cannot listen on ${host}, port ${port}: ${message}`;
}

/** @param {string[]} args */
async function serve(args) {
  const options = readOptions(args);
  if (options.help) return console.log(HELP);

  const site = openSite(BUILT_SITE);
  const server = createSiteServer(site).listen(options.port, options.host);
  await once(server, 'listening').catch((error) => {
    throw new Error(explainListenError(error, options));
  });
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  console.log(`dva Knowledge Map is at http://${host}:${server.address().port}${site.baseUrl}`);
}

/** @param {string[]} args */
export async function main(args) {
  try {
    await serve(args);
  } catch (error) {
    console.error(`dva-knowledge-map: ${error.message}`);
    process.exitCode = 1;
  }
}
