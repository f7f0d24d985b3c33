import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/support/browser';
import { addressOf, siteLessons } from '../tests/support/siteLessons';
import type { Measure } from './measure';
import { rerunMemory } from './measures/memory';
import { runaways } from './measures/runaways';
import { actions, examples, lines } from './measures/scaling';
import { scripts } from './measures/scripts';
import { coldLoad, reruns } from './measures/speed';
import { walk } from './measures/walk';
import { rowOf, TABLE_HEAD } from './report';
import { buildBaseline, buildOurs, FOLDERS } from './sites/build';
import { serve, type Served } from './sites/serve';

const MEASURES: Record<string, Measure> = {
  scripts,
  load: coldLoad,
  reruns,
  memory: rerunMemory,
  walk,
  examples,
  lines,
  actions,
  runaways,
};

function choose(names: string[]): Measure[] {
  if (names.length === 0) return Object.values(MEASURES);
  return names.map((name) => {
    const measure = MEASURES[name];
    if (measure) return measure;
    throw new Error(`There is no measure "${name}". Choose from ${Object.keys(MEASURES).join(', ')}.`);
  });
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { 'no-build': { type: 'boolean' } },
    allowPositionals: true,
  });
  const measures = choose(positionals);
  if (!values['no-build']) {
    console.log('Building the baseline and the site (a few minutes the first time).');
    buildBaseline();
    buildOurs();
  }

  const browser = await chromium.launch(launchOptions());
  const servers: Served[] = [];
  async function urlOf(folder: string): Promise<string> {
    const server = await serve(folder);
    servers.push(server);
    return server.url;
  }
  try {
    const sites = { ours: await urlOf(FOLDERS.ours), baseline: await urlOf(FOLDERS.baseline) };
    const bench = { browser, ...sites, lessons: siteLessons.map(addressOf) };
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}\n\n${TABLE_HEAD}`);
    for (const measure of measures) for (const figure of await measure(bench)) console.log(rowOf(figure));
  } finally {
    servers.forEach((server) => server.stop());
    await browser.close();
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
