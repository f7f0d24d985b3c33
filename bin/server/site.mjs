import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';

/** @typedef {{ root: string, baseUrl: string }} Site */
/** @typedef {{ path: string, stats: import('node:fs').Stats }} Entry */

/**
 * A build works only under the BASE_URL that it was made for, which its own script tags give away.
 * @param {string} directory
 * @returns {Site}
 */
export function openSite(directory) {
  const home = join(directory, 'index.html');
  if (!existsSync(home))
    throw new Error(`There is no built site in ${directory}. Run "npm run build" first.`);
  const script = /src="?(\/(?:[^"\s>]*\/)?)assets\/js\//.exec(readFileSync(home, 'utf8'));
  return { root: realpathSync(directory), baseUrl: script?.[1] ?? '/' };
}

/**
 * The file or folder at a path, unless `..` or a symbolic link leads out of the site.
 * @param {Site} site
 * @param {string} relativePath
 * @returns {Promise<Entry | undefined>}
 */
export async function findEntry({ root }, relativePath) {
  const path = await realpath(join(root, relativePath)).catch(() => undefined);
  if (path !== root && !path?.startsWith(root + sep)) return undefined;
  return { path, stats: await stat(path) };
}
