import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Served as it is, by `npm start` as well as in the build. */
export const CONTENT_STATIC_DIR = '.generated/content/static';

/** The data of one example or exercise, relative to the site. */
export const sandboxDataFile = (id: string): string => `.generated/content/sandboxes/${id}.json`;

/** Leaves an unchanged file alone, so that the bundler redoes only the pages that were edited. */
export function writeJson(file: string, data: unknown): void {
  const json = JSON.stringify(data);
  if (existsSync(file) && readFileSync(file, 'utf8') === json) return;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, json);
}
