import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';

interface Scope {
  rules?: string[];
  /** A selector for what to leave out. */
  except?: string;
}

/** All that axe finds in the page, of any impact. */
export async function faultsOn(page: Page, { rules, except }: Scope = {}): Promise<string[]> {
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .options({ iframes: false, resultTypes: ['violations'], ...(rules && { runOnly: rules }) });
  const { violations } = await (except ? axe.exclude(except) : axe).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}
