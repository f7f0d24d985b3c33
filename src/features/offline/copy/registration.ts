import { WORKER_FILE } from '../../../protocol/site/manifest';

/** This site's own service worker, which only a reader who chose to save has. */
export async function findRegistration(baseUrl: string): Promise<ServiceWorkerRegistration | undefined> {
  try {
    const found = await navigator.serviceWorker.getRegistration(baseUrl);
    const worker = found?.active ?? found?.waiting ?? found?.installing;
    return worker?.scriptURL === new URL(baseUrl + WORKER_FILE, location.href).href ? found : undefined;
  } catch {
    // The browser has no service workers, or allows this page none.
    return undefined;
  }
}
