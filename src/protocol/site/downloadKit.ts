export interface KitPackage {
  version: string;
  /** The importable libraries that it needs beside it. */
  peers: string[];
}

/** What a downloaded project takes from the site. The build writes it; the page reads it. */
export interface DownloadKit {
  packages: Record<string, KitPackage>;
  /** The site's own `overrides`, with versions written out. */
  overrides: object;
  /** Supporting files, by name. */
  files: Record<string, string>;
}
