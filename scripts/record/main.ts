// Records what tests/cases/dva prints on the published packages. With --check, it only compares.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { createPatch } from 'diff';
import { launchOptions } from '../../tests/support/browser';
import { findChanges, type Recording } from './changes';
import { runCases } from './runCases';
import { STACKS } from './stacks';

const CASES = path.join(__dirname, '../../tests/cases/dva');

async function record(files: string[]): Promise<Recording[]> {
  const browser = await chromium.launch(launchOptions());
  try {
    const recordings: Recording[] = [];
    for (const stack of STACKS) {
      recordings.push({ stack: stack.id, outputs: await runCases(browser, stack, files) });
    }
    return recordings;
  } finally {
    await browser.close();
  }
}

async function main(): Promise<void> {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  const files = readdirSync(CASES).flatMap((name) => (name.endsWith('.js') ? path.join(CASES, name) : []));
  const changes = findChanges(await record(files));
  for (const { file, kept, wanted } of changes) {
    console.log(createPatch(path.basename(file), kept ?? '', wanted ?? '', 'recorded', 'printed now'));
    if (check) process.exitCode = 1;
    else if (wanted === undefined) rmSync(file);
    else writeFileSync(file, wanted);
  }
  const stacks = STACKS.map(({ id }) => id).join(', ');
  console.log(
    `Ran ${files.length} cases on ${stacks}. Files ${check ? 'that differ' : 'changed'}: ${changes.length}.`,
  );
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
