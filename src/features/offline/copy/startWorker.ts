import { WORKER_FILE } from '../../../protocol/site/manifest';
import { SaveFault } from './SaveFault';

/** Throws unless this browser, at this address, can keep a copy. */
export function checkSupport(): void {
  if (process.env.NODE_ENV === 'development') throw new SaveFault('development');
  if (!isSecureContext) throw new SaveFault('insecure', location.origin);
  if (!navigator.serviceWorker || !navigator.locks || !window.caches) throw new SaveFault('unsupported');
}

/** Resolves once the service worker is answering for the site. */
export async function startWorker(site: string): Promise<void> {
  const { active, waiting, installing } = await navigator.serviceWorker.register(site + WORKER_FILE);
  const worker = active ?? waiting ?? installing;
  while (worker?.state !== 'activated') {
    if (!worker || worker.state === 'redundant') throw new SaveFault('refused', WORKER_FILE);
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  }
}
