import { test } from '@playwright/test';
import { findSandbox } from '../browser/sandbox';
import { expectAccessible } from '../browser/site/axe';
import { open } from '../browser/site/site';
import { addressOf, smallestFirst } from '../support/siteLessons';

for (const area of new Set(smallestFirst.map(({ area }) => area))) {
  test(`a running lesson of ${area} passes axe in both themes, and fits a phone`, async ({ page }) => {
    await open(page, addressOf(smallestFirst.find((lesson) => lesson.area === area)!));
    await findSandbox(page);
    // Each coloured word costs axe time. Code looks the same everywhere, and the playground's test covers it.
    await expectAccessible(page, '.cm-editor, [data-sandbox] pre');
  });
}
