import { readFile } from 'node:fs/promises';
import { chooseEncoding, readCompressed } from './compression.mjs';
import { contentTypeOf } from './contentTypes.mjs';

const HASHED_NAME = /[.-][0-9a-f]{8,}\.\w+$/;

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 * @param {import('./site.mjs').Entry} file
 * @param {number} status
 */
export async function sendFile(request, response, { path, stats }, status) {
  const { type, compressible } = contentTypeOf(path);
  const encoding = compressible ? chooseEncoding(request.headers['accept-encoding']) : undefined;
  // npm gives every packed file the same modification time, so only the change time tells releases apart.
  const version = `W/"${stats.size}-${stats.ctimeMs}"`;
  const headers = {
    'Content-Type': type,
    'Cache-Control': HASHED_NAME.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
    'X-Content-Type-Options': 'nosniff',
    ...(status === 200 && { ETag: version }),
    ...(compressible && { Vary: 'Accept-Encoding' }),
  };
  if (status === 200 && request.headers['if-none-match']?.includes(version)) {
    response.writeHead(304, headers).end();
    return;
  }
  const body = encoding ? await readCompressed(path, version, encoding) : await readFile(path);
  response
    .writeHead(status, {
      ...headers,
      'Content-Length': body.length,
      ...(encoding && { 'Content-Encoding': encoding }),
    })
    .end(body);
}
