import { expect, test } from '@playwright/test';

test('sandboxed frames run outside the process of the page, as they do for a reader', async ({ page }) => {
  await page.goto('./');
  await page.setContent('<iframe sandbox="allow-scripts" srcdoc="<p>Inside</p>"></iframe>');
  await expect(page.frameLocator('iframe').getByText('Inside')).toBeVisible();
  // Only a frame with a process of its own can have a debugging session of its own.
  await expect(page.context().newCDPSession(page.frames()[1]!)).resolves.toBeDefined();
});
