import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { usePluginData } from '@docusaurus/useGlobalData';
import { checkForNewBuild } from '../../kit/site/newBuild';
import { ASSETS_PLUGIN, type AssetManifest } from '../../protocol/site/assets';
import { FrameAssets } from './FrameAssets';

const byManifest = new WeakMap<AssetManifest, FrameAssets>();

/** The one set of frame scripts that every sandbox of the site shares. */
export function useFrameAssets(): FrameAssets {
  const { baseUrl } = useDocusaurusContext().siteConfig;
  const manifest = usePluginData(ASSETS_PLUGIN) as AssetManifest;
  const assets = byManifest.get(manifest) ?? new FrameAssets(manifest, baseUrl, checkForNewBuild);
  byManifest.set(manifest, assets);
  return assets;
}
