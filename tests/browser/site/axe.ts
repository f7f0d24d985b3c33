import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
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

/** In both themes, and at a phone's width. */
export async function expectAccessible(page: Page, except?: string): Promise<void> {
  expect(await faultsOn(page, { except }), 'light').toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.waitForFunction(() => !document.getAnimations().some((one) => one instanceof CSSTransition));
  expect(await faultsOn(page, { except, rules: ['color-contrast', 'link-in-text-block'] }), 'dark').toEqual(
    [],
  );
  await page.setViewportSize({ width: 375, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
}
