import { extensionOf } from './files';

/** Pictures, fonts and sounds. Such a file's text is a `data:` URL, so that it goes wherever text goes. */
const MEDIA_TYPES = new Map(
  Object.entries({
    png: 'image/png',
    apng: 'image/apng',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    gif: 'image/gif',
    webp: 'image/webp',
    avif: 'image/avif',
    bmp: 'image/bmp',
    ico: 'image/x-icon',
    cur: 'image/x-icon',
    woff: 'font/woff',
    woff2: 'font/woff2',
    ttf: 'font/ttf',
    otf: 'font/otf',
    eot: 'application/vnd.ms-fontobject',
    mp3: 'audio/mpeg',
    wav: 'audio/wav',
    ogg: 'audio/ogg',
    mp4: 'video/mp4',
    webm: 'video/webm',
  }),
);

export const mediaTypeOf = (path: string): string | undefined =>
  MEDIA_TYPES.get(extensionOf(path).toLowerCase());

export const isSvg = (path: string): boolean => /\.svg$/i.test(path);

/** Whether importing the file gives a URL. */
export const isAsset = (path: string): boolean => isSvg(path) || mediaTypeOf(path) !== undefined;

/** An asset as a URL. There is none for a file that was too large to bring in, and so is empty. */
export function assetUrl(path: string, text: string): string | undefined {
  if (isSvg(path)) return text ? `data:image/svg+xml,${encodeURIComponent(text)}` : undefined;
  const url = text.trim();
  return /^data:[\w/.+-]+;base64,/.test(url) && !/[^A-Za-z\d+/=]/.test(url.slice(url.indexOf(',') + 1))
    ? url
    : undefined;
}
