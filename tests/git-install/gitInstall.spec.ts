import { pathToFileURL } from 'node:url';
import { test } from '@playwright/test';
import { ROOT } from '../wide/delivery/builds';
import { withFolder } from '../wide/delivery/delivery';
import { expectToServe } from '../wide/delivery/installed';

test('the last commit, installed from its git URL, serves the site', ({ page }) =>
  withFolder((folder) => expectToServe(page, folder, `git+${pathToFileURL(ROOT)}`)));
