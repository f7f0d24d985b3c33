import { plainNameOf, RUNTIME_ASSET, withNeeds, type AssetManifest } from '../../protocol/site/assets';
import { fact, type Fact } from '../../protocol/sentences/fact';
import { fetchSiteFile, STALL_MS, Stalled } from '../../kit/site/fetchSiteFile';

/**
 * Fetches the frame's scripts, each once for the whole page. Frames cannot do it themselves: they have no
 * network, and a frame without an origin shares no HTTP cache.
 */
export class FrameAssets {
  private readonly sources = new Map<string, Promise<string>>();

  constructor(
    private readonly manifest: AssetManifest,
    private readonly baseUrl: string,
    private readonly onFailure?: () => void,
  ) {}

  /** An asset's name with those of all that it needs; empty if there is no such asset. */
  group(name: string): string[] {
    return withNeeds(this.manifest, [name]);
  }

  source(name: string): Promise<string> {
    const source = this.sources.get(name) ?? this.download(name);
    this.sources.set(name, source);
    return source;
  }

  /** Starts on what a program is sure to ask for, so that downloads overlap with the frame's start. */
  prefetch(names: string[] = []): void {
    // A failure is reported when the frame asks.
    for (const name of withNeeds(this.manifest, [RUNTIME_ASSET, ...names])) this.source(name).catch(() => {});
  }

  private async download(name: string): Promise<string> {
    try {
      const response = await fetchSiteFile(`${this.baseUrl}${this.manifest[name]?.file}`);
      return await response.text();
    } catch (error) {
      this.sources.delete(name);
      this.onFailure?.();
      throw new LoadFailure(name, error as Error);
    }
  }
}

export class LoadFailure extends Error {
  readonly fact: Fact;

  constructor(asset: string, error: Error) {
    super(error.message);
    const reason =
      error instanceof Stalled ? fact('frame.stalled', { seconds: STALL_MS / 1000 }) : error.message;
    this.fact = fact('frame.loadFailed', { library: plainNameOf(asset), reason });
  }
}
