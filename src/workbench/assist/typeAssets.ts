import siteConfig from '@generated/docusaurus.config';
import globalData from '@generated/globalData';
import { TYPES_PLUGIN, type TypeAssets } from './typescript/declarations';

export function assetUrl(name: keyof TypeAssets): string {
  return siteConfig.baseUrl + (globalData[TYPES_PLUGIN]?.default as TypeAssets)[name];
}

export async function fetchAsset(name: keyof TypeAssets): Promise<Response> {
  const response = await fetch(assetUrl(name));
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return response;
}
