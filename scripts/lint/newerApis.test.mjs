import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { newerApiRules } from './newerApis.mjs';

const faultsIn = (code, supplied) => new Linter().verify(code, { rules: newerApiRules(supplied) }).length;

it.each([
  'URL.parse(a)',
  'URL.canParse(a)',
  'AbortSignal.any(a)',
  'Response.json(a)',
  'Object.groupBy(a, b)',
  'Promise.withResolvers()',
  'Array.fromAsync(a)',
  'Iterator.from(a)',
  'a.toSorted()',
  'a.checkVisibility()',
  'requestIdleCallback(a)',
  'new Intl.Segmenter()',
  'document.startViewTransition(a)',
])('refuses %s', (code) => expect(faultsIn(code)).toBe(1));

it('lets pass what the oldest browsers have, and what is supplied', () => {
  expect(
    faultsIn('AbortSignal.timeout(1); Object.hasOwn(a, b); a.findLast(b); a.json(); structuredClone(a)'),
  ).toBe(0);
  expect(faultsIn('a.toSorted()', ['toSorted'])).toBe(0);
});
