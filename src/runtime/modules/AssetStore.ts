import type { Fact } from '../../protocol/sentences/fact';

type AssetFunction = (
  module: { exports: unknown },
  require: (specifier: string) => unknown,
  process: object,
) => void;

/** A script that the page could not fetch. Running again asks for it again. */
export class AssetError extends Error {
  constructor(readonly reason: Fact) {
    super(reason.id);
  }
}

interface Waiter {
  arrived: Promise<void>;
  resolve(): void;
  reject(error: Error): void;
}

/** The scripts that the page has posted to this frame. They are parsed once and started anew in each run. */
export class AssetStore {
  private readonly functions = new Map<string, AssetFunction>();
  private readonly waiters = new Map<string, Waiter>();

  /** `request` asks the page for an asset; the page sends all that it needs before it. */
  constructor(private readonly request: (names: string[]) => void) {}

  /** Whether something that was asked for has yet to arrive. */
  get isWaiting(): boolean {
    return [...this.waiters.keys()].some((name) => !this.functions.has(name));
  }

  whenArrived(): Promise<unknown> {
    return Promise.allSettled([...this.waiters.values()].map(({ arrived }) => arrived));
  }

  get(name: string): AssetFunction | undefined {
    return this.functions.get(name);
  }

  load(name: string): Promise<void> {
    if (this.functions.has(name)) return Promise.resolve();
    let waiter = this.waiters.get(name);
    if (!waiter) {
      const settle = { resolve: (): void => {}, reject: (_error: Error): void => {} };
      const arrived = new Promise<void>((resolve, reject) => Object.assign(settle, { resolve, reject }));
      waiter = { arrived, ...settle };
      this.waiters.set(name, waiter);
      this.request([name]);
    }
    return waiter.arrived;
  }

  /** Takes assets that came together, and then lets whoever waits for one go on. */
  receive(name: string, sources: Record<string, string>): void {
    for (const [asset, source] of Object.entries(sources)) {
      const code = `(function(module,require,process){${source}\n})\n//# sourceURL=library:${encodeURI(asset)}`;
      this.functions.set(asset, (0, eval)(code) as AssetFunction);
    }
    for (const asset of [name, ...Object.keys(sources)]) this.waiters.get(asset)?.resolve();
  }

  fail(name: string, reason: Fact): void {
    this.waiters.get(name)?.reject(new AssetError(reason));
    this.waiters.delete(name);
  }
}
