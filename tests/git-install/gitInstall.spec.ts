import { pathToFileURL } from 'node:url';
import { test } from '@playwright/test';
import { ROOT } from '../browser/delivery/builds';
import { withFolder } from '../browser/delivery/delivery';
import { expectToServe } from '../browser/delivery/installed';

test('the last commit, installed from its git URL, serves the site', ({ page }) =>
  withFolder((folder) => expectToServe(page, folder, `git+${pathToFileURL(ROOT)}`)));
