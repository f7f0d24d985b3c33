import siteConfig from '@generated/docusaurus.config';
import { Store } from '../state/Store';
import { fetchManifest } from '../../protocol/site/manifest';

const PATIENCE_MS = 5000;

export const newBuild = new Store({ isDeployed: false });

let asking: Promise<boolean> | undefined;

async function ask(): Promise<boolean> {
  try {
    const manifest = await fetchManifest(siteConfig.baseUrl, AbortSignal.timeout(PATIENCE_MS));
    const isMine = (path: string) => document.querySelector(`script[src$="${path}"], link[href$="${path}"]`);
    if (manifest) newBuild.set({ isDeployed: !manifest.entry.every(isMine) });
    return true;
  } catch {
    return false;
  } finally {
    asking = undefined;
  }
}

/**
 * Call this when a file fails to load: if a deployment took it away, no retry can help, and the reader is
 * offered a reload. Resolves to whether the host could be reached.
 */
export const checkForNewBuild = (): Promise<boolean> => (asking ??= ask());
