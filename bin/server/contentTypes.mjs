import { extname } from 'node:path';

const TEXT = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.map': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
  '.txt': 'text/plain',
  '.md': 'text/markdown',
};

const BINARY = {
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
  '.pdf': 'application/pdf',
  '.zip': 'application/zip',
};

/**
 * @param {string} path
 * @returns {{ type: string, compressible: boolean }}
 */
export function contentTypeOf(path) {
  const extension = extname(path).toLowerCase();
  return extension in TEXT
    ? { type: `${TEXT[extension]}; charset=utf-8`, compressible: true }
    : { type: BINARY[extension] ?? 'application/octet-stream', compressible: false };
}
