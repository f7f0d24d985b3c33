import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

// Brotli's default level takes seconds on a large script, and the first reader would wait for it.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

const ENCODERS = {
  br: (body) => promisify(brotliCompress)(body, BROTLI),
  gzip: (body) => promisify(gzip)(body),
};

/**
 * @param {string} [acceptEncoding]
 * @returns {'br' | 'gzip' | undefined}
 */
export function chooseEncoding(acceptEncoding = '') {
  const accepted = acceptEncoding
    .split(',')
    .filter((entry) => !/;\s*q=0(\.0*)?\s*$/.test(entry))
    .map((entry) => entry.split(';')[0].trim().toLowerCase());
  return Object.keys(ENCODERS).find((encoding) => accepted.includes(encoding));
}

/** @type {Map<string, { version: string, body: Buffer }>} */
const compressed = new Map();

/**
 * Compresses each version of a file once.
 * @param {string} path
 * @param {string} version
 * @param {'br' | 'gzip'} encoding
 * @returns {Promise<Buffer>}
 */
export async function readCompressed(path, version, encoding) {
  const key = `${encoding} ${path}`;
  const kept = compressed.get(key);
  if (kept?.version === version) return kept.body;
  const body = await ENCODERS[encoding](await readFile(path));
  compressed.set(key, { version, body });
  return body;
}
