import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import {
  MANIFEST_FILE,
  WORKER_FILE,
  type SiteFile,
  type SiteManifest,
} from '../../../protocol/site/manifest';

const ENTRY = /assets\/(?:js|css)\/[\w~.-]+\.(?:js|css)/g;

const sha256 = (contents: Buffer | string): string => createHash('sha256').update(contents).digest('hex');

/** Hosts keep dot-files, `_headers` and the like to themselves, and the sitemap is written alongside this list. */
const isForReaders = (file: string): boolean =>
  ![MANIFEST_FILE, WORKER_FILE, 'CNAME', 'sitemap.xml'].includes(file) && !/^_\w+$|(^|\/)\./.test(file);

async function listFiles(outDir: string): Promise<string[]> {
  const entries = await readdir(outDir, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => path.relative(outDir, path.join(parentPath, name)))
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter(isForReaders)
    .sort();
}

async function describe(outDir: string, file: string): Promise<SiteFile> {
  const contents = await readFile(path.join(outDir, file));
  return {
    path: encodeURI(file.replace(/(^|\/)index\.html$/, '$1')).replace(/[?#]/g, encodeURIComponent),
    sha256: sha256(contents),
    bytes: contents.length,
    gzipBytes: (await promisify(gzip)(contents)).length,
  };
}

/** Lists a finished build in its own `offline.json`. */
export async function writeManifest(outDir: string): Promise<SiteManifest> {
  const files = await Promise.all((await listFiles(outDir)).map((file) => describe(outDir, file)));
  const entry = (await readFile(path.join(outDir, 'index.html'), 'utf8')).match(ENTRY);
  if (!entry) throw new Error('The home page names no script under assets/, so builds cannot be told apart.');
  const manifest = { version: sha256(JSON.stringify(files)).slice(0, 12), entry: [...entry], files };
  await writeFile(path.join(outDir, MANIFEST_FILE), JSON.stringify(manifest));
  return manifest;
}
