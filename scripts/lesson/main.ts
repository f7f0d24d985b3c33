import path from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { openBareFrames, serveBarePage, type BareFrame } from '../../tests/support/bareFrame';
import { launchOptions } from '../../tests/support/browser';
import { describeResult } from './report';
import { runTrials } from './runTrials';
import { selectTrials } from './selectTrials';
import type { Photograph, Trial } from './trial';

const HELP = `Usage: npm run lesson -- [ID…] [--print] [--screenshots DIR]

Validates lessons and runs their examples and exercises, with no build.

  ID                 An area (effects), a lesson (waiting, effects/waiting), or one example or
                     exercise (waiting/put-moves-on). With none, every lesson.
  --print            Show each console, and each requirement with its message
  --screenshots DIR  Save a picture of each preview
  --docs DIR         Read the lessons from DIR (default: docs)`;

/** Runs mostly wait on timers, so a few share a core well. */
const FRAMES = 4;

const photographerFor =
  (folder: string) =>
  (trial: Trial, frame: BareFrame): Photograph =>
  async (suffix) => {
    if (!frame.all('painted').at(-1)?.height) return;
    const file = path.join(folder, `${trial.name.replace(/[/ ]/g, '.')}${suffix}.png`);
    await frame.page.locator(`#${frame.id}`).screenshot({ path: file });
  };

/** Prints each result as soon as those before it are known, and returns how many failed. */
async function runAll(
  trials: Trial[],
  { print, screenshots }: { print?: boolean; screenshots?: string },
): Promise<number> {
  const [browser, server] = await Promise.all([chromium.launch(launchOptions()), serveBarePage()]);
  try {
    // Frames on one page share a process, where one's endless loop would stop the clocks of the others.
    const frames = trials.slice(0, FRAMES).map(async () => {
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

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      print: { type: 'boolean' },
      screenshots: { type: 'string' },
      docs: { type: 'string', default: 'docs' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(HELP);

  const { trials, mistakes } = selectTrials(path.resolve(values.docs), positionals, values.print ?? false);
  for (const mistake of mistakes) console.log(`FAIL ${mistake}`);
  const failed = trials.length > 0 ? await runAll(trials, values) : 0;
  const seconds = process.uptime().toFixed(1);
  console.log(`\n${trials.length - failed} passed, ${failed + mistakes.length} failed, in ${seconds} s`);
  if (failed + mistakes.length > 0) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
