import { parseUrl } from './parseUrl';

export const PREVIEW_ORIGIN = 'http://localhost:8000';

interface Visit {
  url: URL;
  state: unknown;
}

/** The preview's own list of visited addresses. The browser's list, and its Back button, stay the page's. */
export class SessionHistory {
  private readonly visits: Visit[];
  private index = 0;

  constructor(
    start: string,
    private readonly onChange: () => void,
  ) {
    const { pathname, search, hash } = parseUrl(start, PREVIEW_ORIGIN) ?? new URL(PREVIEW_ORIGIN);
    this.visits = [{ url: Object.assign(new URL(PREVIEW_ORIGIN), { pathname, search, hash }), state: null }];
  }

  get current(): Visit {
    return this.visits[this.index] as Visit;
  }

  get length(): number {
    return this.visits.length;
  }

  canGo(delta: number): boolean {
    return delta !== 0 && this.visits[this.index + delta] !== undefined;
  }

  /** Changes the address quietly, as `pushState` and `replaceState` do. */
  record(url: URL, state: unknown, replace: boolean): void {
    if (!replace) this.visits.length = ++this.index;
    this.visits[this.index] = { url, state };
    this.onChange();
  }

  /** Changes the address and tells the program, as following a link within the app does. */
  visit(url: URL, replace = false): void {
    const from = this.current.url;
    if (url.href === from.href) return;
    this.record(url, null, replace);
    this.announce(from);
  }

  go(delta: number): void {
    setTimeout(() => {
      if (!this.canGo(delta)) return;
      const from = this.current.url;
      this.index += delta;
      this.onChange();
      this.announce(from);
    });
  }

  private announce(from: URL): void {
    const { url, state } = this.current;
    window.dispatchEvent(new PopStateEvent('popstate', { state }));
    if (url.hash === from.hash) return;
    setTimeout(() =>
      window.dispatchEvent(new HashChangeEvent('hashchange', { oldURL: from.href, newURL: url.href })),
    );
  }
}
