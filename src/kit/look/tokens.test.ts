import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const [light = '', dark = ''] = readFileSync(`${__dirname}/tokens.css`, 'utf8').split('@media screen');
const coloursIn = (css: string): Record<string, string> =>
  Object.fromEntries([...css.matchAll(/--km-([\w-]+): #(\w{6});/g)].map(([, name, hex]) => [name, hex]));

function luminance(hex: string): number {
  const [r = 0, g = 0, b = 0] = (hex.match(/../g) ?? [])
    .map((pair) => parseInt(pair, 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

test('both themes set the same colours', () => {
  expect(Object.keys(coloursIn(dark))).toEqual(Object.keys(coloursIn(light)));
});

test.each([
  ['light', light],
  ['dark', dark],
])('every text colour can be read on every background of the %s theme', (_, css) => {
  const colours = coloursIn(css);
  const names = Object.keys(colours);
  const backgrounds = names.filter((name) => /bg$|^surface|-soft$/.test(name));
  const texts = names.filter((name) => !backgrounds.includes(name) && !/^(border|on-|trail)/.test(name));
  const pairs = [
    ...texts.flatMap((text) => backgrounds.map((back) => [text, back])),
    ['on-accent', 'accent'],
  ];
  const contrast = (pair: string[]): number => {
    const levels = pair.map((name) => luminance(colours[name]!) + 0.05);
    return Math.max(...levels) / Math.min(...levels);
  };
  expect(texts).toContain('code-comment');
  expect(pairs.filter((pair) => contrast(pair) < 4.5)).toEqual([]);
});
