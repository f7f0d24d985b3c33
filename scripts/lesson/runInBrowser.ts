import path from 'node:path';
import { chromium } from '@playwright/test';
import { openBareFrames, serveBarePage, type BareFrame } from '../../tests/support/bareFrame';
import { launchOptions } from '../../tests/support/browser';
import { describeResult } from './report';
import { runTrials } from './runTrials';
import type { Photograph, Trial } from './trial';

// Runs mostly wait on timers, so a few share a core well; but a frame costs as much to start as ten runs.
const MOST_FRAMES = 4;
const TRIALS_PER_FRAME = 10;

const photographerFor =
  (folder: string) =>
  (trial: Trial, frame: BareFrame): Photograph =>
  async (suffix) => {
    if (!frame.all('painted').at(-1)?.height) return;
    const file = path.join(folder, `${trial.name.replace(/[/ ]/g, '.')}${suffix}.png`);
    await frame.page.locator(`#${frame.id}`).screenshot({ path: file });
  };

/** Prints each result as soon as those before it are known, and returns how many failed. */
export async function runInBrowser(
  trials: Trial[],
  { print, screenshots }: { print?: boolean; screenshots?: string },
): Promise<number> {
  const [browser, server] = await Promise.all([chromium.launch(launchOptions()), serveBarePage()]);
  try {
    const length = Math.min(MOST_FRAMES, Math.ceil(trials.length / TRIALS_PER_FRAME));
    // Frames on one page share a process, where one's endless loop would stop the clocks of the others.
    const frames = Array.from({ length }, async () => {
      const [frame] = await openBareFrames(await browser.newPage(), server.url);
      await frame?.page.addStyleTag({
        content: 'body > div { width: 560px !important; height: 560px !important }',
      });
      return frame as BareFrame;
    });
    const results = runTrials(
      trials,
      frames,
      screenshots === undefined ? undefined : photographerFor(screenshots),
    );
    let failed = 0;
    for (const [index, pending] of results.entries()) {
      const result = await pending;
      if (result.faults.length > 0) failed++;
      console.log(describeResult(trials[index] as Trial, result, print));
    }
    return failed;
  } finally {
    await browser.close();
    server.close();
  }
}
