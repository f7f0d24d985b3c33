import type { Page } from '@playwright/test';

/**
 * Collects what goes wrong in the page itself: errors, warnings (React's about hydration among them), files that
 * are missing and requests that leave the site. What the programs in its frames do is not counted.
 */
export async function watchPageFaults(page: Page, siteUrl: string): Promise<string[]> {
  const faults: string[] = [];
  await page.exposeFunction('reportPageFault', (fault: string) => faults.push(fault));
  await page.addInitScript(() => {
    if (window !== top) return;
    const report = (...parts: unknown[]): void =>
      Reflect.get(window, 'reportPageFault')(parts.map(String).join(' '));
    addEventListener('error', ({ message }) => report(message));
    addEventListener('unhandledrejection', ({ reason }) => report(reason));
    console.error = console.warn = report;
  });
  page.on('response', (response) => {
    if (response.status() >= 400) faults.push(`HTTP ${response.status()} for ${response.url()}`);
  });
  page.on('request', (request) => {
    const { protocol, origin } = new URL(request.url());
    if (protocol.startsWith('http') && origin !== new URL(siteUrl).origin)
      faults.push(`A request to ${request.url()}`);
  });
  return faults;
}
