import { mediaTypeOf } from '../../../protocol/files/assets';
import { LIMITS } from '../../../protocol/limits';
import type { Source } from './source';

/** Pictures leave this much of each limit free, so that the reader can go on writing. */
const SHARE_OF_LIMITS = 0.9;
/** Base64 takes four characters for three bytes, and the URL has a head. */
const MOST_BYTES = (LIMITS.fileBytes * 3) / 4 - 64;
const BYTES_A_CALL = 8192;

export interface Asset {
  path: string;
  source: Source;
}

async function readAsUrl({ path, source }: Asset): Promise<string | undefined> {
  let bytes = '';
  await source.read((piece) => {
    for (let start = 0; start < piece.length && bytes.length <= MOST_BYTES; start += BYTES_A_CALL)
      bytes += Reflect.apply(String.fromCharCode, undefined, piece.subarray(start, start + BYTES_A_CALL));
    return bytes.length <= MOST_BYTES;
  });
  return bytes.length > MOST_BYTES ? undefined : `data:${mediaTypeOf(path)};base64,${btoa(bytes)}`;
}

/**
 * Adds pictures and fonts to `files` while there is room, first those that the code names, and gives the paths
 * of the rest. They never cause a refusal. One that is named and too large is kept empty, so that its import runs.
 */
export async function readAssets(
  assets: Asset[],
  files: Map<string, string>,
  bytesUsed: number,
): Promise<string[]> {
  const code = [...files.values()].join('\n');
  const isNamed = ({ path }: Asset): boolean => code.includes(path.slice(path.lastIndexOf('/') + 1));
  const named = new Set(assets.filter(isNamed));
  const leftOut: string[] = [];
  let room = LIMITS.projectBytes * SHARE_OF_LIMITS - bytesUsed;

  for (const asset of new Set([...named, ...assets])) {
    const hasPlace = files.size < LIMITS.files * (named.has(asset) ? 1 : SHARE_OF_LIMITS);
    const url = hasPlace ? await readAsUrl(asset) : undefined;
    if (url && url.length <= room) {
      files.set(asset.path, url);
      room -= url.length;
    } else {
      leftOut.push(asset.path);
      if (hasPlace && named.has(asset)) files.set(asset.path, '');
    }
  }
  return leftOut;
}
