import type { FrameAssets } from './FrameAssets';
import type { FrameOptions } from './FrameConnection';
import { Runner } from './Runner';
import type { Bench } from './judge';

/**
 * Browsers slow the timers of a frame that is hidden or out of view to one a second. This one stays in the
 * viewport however the page scrolls, where nobody can see, click or focus it.
 */
export function openHiddenFrame(assets: FrameAssets, options: FrameOptions): Bench & { close(): void } {
  const host = document.createElement('div');
  host.inert = true;
  host.style.cssText =
    'position: fixed; top: 0; left: 0; z-index: -1; width: 640px; height: 480px; opacity: 0; pointer-events: none';
  document.body.append(host);
  const runner = new Runner(host, assets, options);
  return {
    run: (program, options) => host.isConnected && runner.run(program, options),
    subscribe: (listener) => runner.subscribe(listener),
    close() {
      runner.dispose();
      host.remove();
    },
  };
}
