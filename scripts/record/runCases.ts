import { copyFile, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from '@playwright/test';
import { build } from 'esbuild';
import { npmInstall, WHOLE_FOLDER } from '../../tests/support/processes';
import type { RecordedStack } from './stacks';

const LAST_LINE = 'done';
const LONGEST_RUN_MS = 30_000;

async function bundle(source: string, folder: string): Promise<void> {
  // A copy, so that its imports cannot find this project's packages.
  await copyFile(source, path.join(folder, 'index.js'));
  await build({
    absWorkingDir: folder,
    entryPoints: ['index.js'],
    outfile: 'bundle.js',
    bundle: true,
    loader: { '.js': 'jsx' },
    define: { 'process.env.NODE_ENV': '"development"', global: 'window' },
    logLevel: 'silent',
  });
}

/** What `console.log` prints on the folder's page, up to the last line. */
async function printed(browser: Browser, folder: string, name: string): Promise<string> {
  const page = await browser.newPage();
  const lines: string[] = [];
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(`Uncaught: ${error.message}`));
  try {
    await Promise.all([
      page.waitForEvent('console', {
        predicate(message) {
          if (message.type() === 'log') lines.push(message.text());
          return lines.at(-1) === LAST_LINE;
        },
        timeout: LONGEST_RUN_MS,
      }),
      page.goto(pathToFileURL(path.join(folder, 'index.html')).href),
    ]);
    return `${lines.join('\n')}\n`;
  } catch (cause) {
    throw new Error([`${name} did not log "${LAST_LINE}". It printed:`, ...lines, ...errors].join('\n'), {
      cause,
    });
  } finally {
    await page.close();
  }
}

/** Installs a stack in a temporary folder, and runs each program there on a plain page. Gives outputs by file. */
export async function runCases(
  browser: Browser,
  { manifest }: RecordedStack,
  files: string[],
): Promise<Map<string, string>> {
  const folder = await mkdtemp(path.join(tmpdir(), 'record-'));
  try {
    await writeFile(path.join(folder, 'package.json'), JSON.stringify({ private: true, ...manifest }));
    await writeFile(
      path.join(folder, 'index.html'),
      '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="bundle.js"></script>',
    );
    await npmInstall(folder, '--ignore-scripts');
    const outputs = new Map<string, string>();
    for (const file of files) {
      await bundle(file, folder);
      outputs.set(file, await printed(browser, folder, path.basename(file)));
    }
    return outputs;
  } finally {
    await rm(folder, WHOLE_FOLDER);
  }
}
