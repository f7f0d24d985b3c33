import { expect, test } from '@playwright/test';
import { findCheckTexts } from '../../src/analysis/checkTexts';
import { parseScript } from '../../src/analysis/syntax/parseScript';
import { siteLessons } from '../support/siteLessons';

test('every text of every check can be found for translation', () => {
  const found = siteLessons
    .flatMap(({ exercises }) => exercises)
    .map(({ exercise: { id, check } }) => ({ id, ...findCheckTexts(parseScript('check.js', check)) }));
  expect(found.length).toBeGreaterThan(0);
  expect(found.filter(({ texts, unknownLines }) => texts.length === 0 || unknownLines.length > 0)).toEqual(
    [],
  );
});
