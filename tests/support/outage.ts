import type { Page } from '@playwright/test';

/**
 * Makes matching requests fail while `isOn`. Call it before the page opens: on a busy machine, a route that is
 * added to an open page can miss the next request.
 */
export async function prepareOutage(page: Page, pattern: string): Promise<{ isOn: boolean }> {
  const outage = { isOn: false };
  await page.route(pattern, (route) => (outage.isOn ? route.abort() : route.continue()));
  return outage;
}
