import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

interface Scope {
  rules?: string[];
  /** A selector for what to look at; the whole page without it. */
  within?: string;
  /** A selector for what to leave out. */
  except?: string;
}

/** All that axe finds in the page, of any impact. Previews are the programs' own, so it does not enter them. */
export async function faultsOn(page: Page, scope: Scope = {}): Promise<string[]> {
  // axe is a large script, so each page gets it once.
  if (!(await page.evaluate(() => 'axe' in window)))
    await page.evaluate(`${readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8')};undefined`);
  return page.evaluate(async ({ rules, within, except }) => {
    const { violations } = await axe.run(
      { include: within ? [within] : [], exclude: except ? [except] : [] },
      { iframes: false, resultTypes: ['violations'], ...(rules && { runOnly: rules }) },
    );
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
  }, scope);
}
