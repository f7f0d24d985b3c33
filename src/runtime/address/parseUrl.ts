/** `URL.parse`, which Safari lacks before version 18. */
export function parseUrl(url: string, base: string | URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}
