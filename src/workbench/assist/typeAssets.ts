import siteConfig from '@generated/docusaurus.config';
import globalData from '@generated/globalData';
import { checkForNewBuild } from '../../offline/recovery/newBuild';
import { TYPES_PLUGIN, type TypeAssets } from './typescript/declarations';

export function assetUrl(name: keyof TypeAssets): string {
  return siteConfig.baseUrl + (globalData[TYPES_PLUGIN]?.default as TypeAssets)[name];
}

export async function fetchAsset(name: keyof TypeAssets): Promise<Response> {
  const response = await fetch(assetUrl(name));
  // Some hosts answer a missing file with their home page.
  const isPage = response.headers.get('content-type')?.includes('html');
  if (response.ok && !isPage) return response;
  void checkForNewBuild();
  throw new Error(`${response.url}: HTTP ${response.ok ? 404 : response.status}`);
}
