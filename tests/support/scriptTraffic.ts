import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

export interface FetchedScript {
  path: string;
  gzipped: number;
}

/** Starts to note the scripts that a page fetches. The result lists those so far, repeats included. */
export function watchScripts(page: Page): () => Promise<FetchedScript[]> {
  const fetched: Promise<FetchedScript>[] = [];
  page.on('request', (request) => {
    const { pathname } = new URL(request.url());
    // Docusaurus fetches the pages that a page links to while the browser is idle.
    if (!pathname.endsWith('.js') || request.resourceType() === 'other') return;
    const body = fetch(request.url()).then((response) => response.arrayBuffer());
    fetched.push(body.then((bytes) => ({ path: pathname, gzipped: gzipSync(bytes).length })));
  });
  return () => Promise.all(fetched);
}

export const kilobytes = (scripts: FetchedScript[]): number =>
  scripts.reduce((sum, { gzipped }) => sum + gzipped, 0) / 1000;

/** The scripts that a page needs to be read and navigated, with its sandboxes never coming into view. */
export async function scriptsToRead(page: Page, url: string): Promise<FetchedScript[]> {
  const scripts = watchScripts(page);
  await page.addInitScript('IntersectionObserver.prototype.observe = () => {}');
  await page.goto(url);
  await page.locator('html[data-has-hydrated="true"]').waitFor();
  return scripts();
}
