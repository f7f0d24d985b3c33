import { assetUrl, mediaTypeOf } from '../../../protocol/files/assets';

/** A file as it is on a disk: a picture or a font is its bytes again. */
export function contentOf(path: string, text: string): Uint8Array {
  const url = mediaTypeOf(path) && assetUrl(path, text);
  try {
    if (url) return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  } catch {
    // Its text has been cut short, and is kept as it is.
  }
  return new TextEncoder().encode(text);
}
