import siteConfig from '@generated/docusaurus.config';
import globalData from '@generated/globalData';
import { checkForNewBuild } from '../../../kit/site/newBuild';
import { fetchSiteFile } from '../../../kit/site/fetchSiteFile';
import { TYPES_PLUGIN, type TypeAssets } from '../../../protocol/site/typeAssets';

export function assetUrl(name: keyof TypeAssets): string {
  return siteConfig.baseUrl + (globalData[TYPES_PLUGIN]?.default as TypeAssets)[name];
}

export async function fetchAsset(name: keyof TypeAssets): Promise<Response> {
  try {
    return await fetchSiteFile(assetUrl(name));
  } catch (error) {
    void checkForNewBuild();
    throw new Error(`${assetUrl(name)}: ${(error as Error).message}`, { cause: error });
  }
}
