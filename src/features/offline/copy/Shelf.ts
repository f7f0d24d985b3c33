import { isHashed, MANIFEST_FILE, type SiteFile, type SiteManifest } from '../../../protocol/site/manifest';

/**
 * The saved files, in Cache Storage. Each is kept under a name that holds its hash, so those of two builds can
 * lie side by side. One record says which build is the saved copy, and it is written last.
 */
export class Shelf {
  /** Other sites, and other copies of this one, may share the origin. */
  readonly name: string;
  private readonly recordKey: string;

  /** `site` is the full address of the home page. */
  constructor(readonly site: string) {
    this.name = `dva-knowledge-map:v1:${new URL(site).pathname}`;
    this.recordKey = `${site}${MANIFEST_FILE}?saved`;
  }

  /** The build that is saved in full, if one is. */
  async saved(): Promise<SiteManifest | undefined> {
    return (await this.match(this.recordKey))?.json();
  }

  /** A file with a hashed name from any build, and any other file from the saved one. */
  async find(path: string): Promise<Response | undefined> {
    if (isHashed(path)) return this.match(this.site + path);
    const file = (await this.saved())?.files.find((other) => other.path === path);
    return file && this.match(this.keyOf(file));
  }

  async missing({ files }: SiteManifest): Promise<SiteFile[]> {
    const keys = new Set(await this.keys());
    return files.filter((file) => !keys.has(this.keyOf(file)));
  }

  async put(file: SiteFile, response: Response): Promise<void> {
    await (await caches.open(this.name)).put(this.keyOf(file), response);
  }

  /** Makes a build, all of whose files are here, the saved copy. */
  async commit(manifest: SiteManifest): Promise<void> {
    const before = await this.saved();
    const cache = await caches.open(this.name);
    await cache.put(this.recordKey, new Response(JSON.stringify(manifest)));
    if (before?.version === manifest.version) return;
    // A tab that is still open may yet ask for scripts of the build before.
    const stillWanted = before?.files.filter(({ path }) => isHashed(path)) ?? [];
    await this.keepOnly([...manifest.files, ...stillWanted]);
  }

  async keepOnly(files: SiteFile[]): Promise<void> {
    const kept = new Set([this.recordKey, ...files.map((file) => this.keyOf(file))]);
    const cache = await caches.open(this.name);
    await Promise.all((await this.keys()).filter((key) => !kept.has(key)).map((key) => cache.delete(key)));
  }

  async clear(): Promise<void> {
    await caches.delete(this.name);
  }

  private keyOf({ path, sha256 }: SiteFile): string {
    return new URL(isHashed(path) ? path : `${path}?${sha256}`, this.site).href;
  }

  private match(key: string): Promise<Response | undefined> {
    return caches.match(key, { cacheName: this.name });
  }

  private async keys(): Promise<string[]> {
    if (!(await caches.has(this.name))) return [];
    return (await (await caches.open(this.name)).keys()).map(({ url }) => url);
  }
}
