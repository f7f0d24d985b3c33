import { fact } from '../../protocol/sentences/fact';
import { RUNTIME_ASSET } from '../../protocol/site/assets';
import { FrameMessageSchema, type PageMessage, type RunEvent, type Theme } from '../../protocol/messages';
import type { Say } from '../../protocol/sentences/say';
import { parseAndSay } from '../../protocol/sentences/schema';
import { DRAG_IN_FRAME } from './dragInFrame';
import type { FrameAssets, LoadFailure } from './FrameAssets';
import { createIsolatedFrame } from './isolation';

export interface FrameOptions {
  title: string;
  /** Puts the frame's facts into words as they arrive, so that the rest of the page sees only text. */
  say: Say;
}

export interface FrameListener {
  onEvents(runId: number, events: RunEvent[]): void;
  /** The frame is of no more use: a program changed it for good or took it elsewhere, or it never started. */
  onLost(cause: 'spoiled' | 'navigated' | LoadFailure): void;
}

const pageTheme = (): Theme => (document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light');

/**
 * One iframe and the line to it. The line is a private port, so nothing but this frame's runtime can be the
 * sender; the page listens to no window messages at all.
 */
export class FrameConnection {
  readonly iframe: HTMLIFrameElement;
  /** Pings sent since the frame last spoke. */
  unanswered = 0;
  phase: 'downloading' | 'booting' | 'running' = 'downloading';
  /** The latest run that the frame has taken up. */
  acceptedRun = 0;
  private readonly channel = new MessageChannel();
  private readonly delivered = new Set<string>();
  private readonly themeObserver = new MutationObserver(() =>
    this.post({ type: 'theme', theme: pageTheme() }),
  );
  private closed = false;

  constructor(
    host: HTMLElement,
    private readonly options: FrameOptions,
    private readonly assets: FrameAssets,
    private readonly listener: FrameListener,
  ) {
    this.iframe = createIsolatedFrame(options.title, options.say(fact('preview.title')));
    this.channel.port1.onmessage = ({ data }) => this.receive(data);
    this.post({ type: 'theme', theme: pageTheme() });
    this.themeObserver.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    void this.boot();
    host.append(this.iframe);
  }

  /** Messages wait in the port until the runtime has started. */
  post(message: PageMessage): void {
    this.channel.port1.postMessage(message);
  }

  ping(): void {
    if (this.phase === 'downloading') return;
    this.unanswered += 1;
    this.post({ type: 'ping' });
  }

  close(): void {
    this.closed = true;
    this.themeObserver.disconnect();
    this.channel.port1.onmessage = null;
    this.channel.port1.close();
    this.iframe.remove();
  }

  private async boot(): Promise<void> {
    const loaded = new Promise((resolve) => this.iframe.addEventListener('load', resolve, { once: true }));
    try {
      const runtime = await this.assets.source(RUNTIME_ASSET);
      this.phase = 'booting';
      await loaded;
      // A frame without an origin cannot be named as the target.
      this.iframe.contentWindow?.postMessage(runtime, '*', [this.channel.port2]);
      this.iframe.addEventListener('load', () => this.listener.onLost('navigated'));
    } catch (error) {
      if (!this.closed) this.listener.onLost(error as LoadFailure);
    }
  }

  private receive(data: unknown): void {
    this.phase = 'running';
    this.unanswered = 0;
    const { success, output: message } = parseAndSay(FrameMessageSchema, data, this.options.say);
    if (!success) return console.warn('A sandbox sent a message of an unknown shape, which was ignored.');
    if (message.type === 'events') this.listener.onEvents(message.runId, message.events);
    else if (message.type === 'accepted') this.acceptedRun = message.runId;
    else if (message.type === 'spoiled') this.listener.onLost('spoiled');
    else if (message.type === 'drag') this.iframe.dispatchEvent(new Event(DRAG_IN_FRAME, { bubbles: true }));
    else if (message.type === 'need') for (const name of message.names) void this.deliver(name);
  }

  private async deliver(name: string): Promise<void> {
    try {
      const group = await Promise.all(
        this.assets.group(name).map(async (asset) => [asset, await this.assets.source(asset)] as const),
      );
      const fresh = group.filter(([asset]) => !this.delivered.has(asset) && this.delivered.add(asset));
      this.post({ type: 'assets', name, sources: Object.fromEntries(fresh) });
    } catch (error) {
      this.post({ type: 'asset-failed', name, reason: (error as LoadFailure).fact });
    }
  }
}
