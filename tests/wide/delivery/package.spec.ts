import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { npm } from '../../support/processes';
import { BUILD, filesIn, ROOT } from './builds';
import { withFolder } from './delivery';
import { expectToServe } from './installed';

const MOST_BYTES = 10e6;

test('the tarball is small, holds the whole site, and serves it outside the checkout', ({ page }) =>
  withFolder(async (folder) => {
    test.setTimeout(120_000);
    // A plain `npm pack` would build again, under the other tests. scripts/build-if-packing.test.mjs covers that.
    await npm(ROOT, 'pack', '--ignore-scripts', '--pack-destination', folder);
    const tarball = path.join(folder, readdirSync(folder)[0]!);
    expect(statSync(tarball).size).toBeLessThan(MOST_BYTES);
    await expectToServe(page, folder, tarball);
    const installed = filesIn(path.join(folder, 'node_modules/dva-knowledge-map/build'));
    expect(installed.sort()).toEqual(filesIn(BUILD).sort());
  }));
