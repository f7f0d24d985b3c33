import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import postcss from 'postcss';
import { expect, it } from 'vitest';
import { browserslist } from '../../../../package.json';
import { colorMixFallback } from './colorMixFallback';
import { supportWatch } from './supportWatch';
import { BROWSER_TARGETS } from './targets';

const fallbacksOf = (css: string): string[] => {
  const found = [];
  postcss([colorMixFallback])
    .process(css, { from: undefined })
    .root.walkAtRules('supports', (rule) => {
      if (rule.params.includes('color-mix')) rule.walkDecls((decl) => void found.push(String(decl)));
    });
  return found;
};

it('gives esbuild the browsers of package.json', () => {
  expect(browserslist.map((query) => query.replace(' >= ', ''))).toEqual(
    expect.arrayContaining(BROWSER_TARGETS),
  );
});

it('tells an old browser in syntax that it can parse', () => {
  const script = supportWatch(`It's "old".\n</script>`);
  expect(() => parse(script, { ecmaVersion: 3 })).not.toThrow();
  expect(script).not.toContain('</script>');
});

it('replaces a mix of colours with one of them', () => {
  expect(
    fallbacksOf(`a {
      color: red;
      background: color-mix(in srgb, var(--a) 85%, var(--b));
      --tint: color-mix(in srgb, var(--a) 6%, transparent);
      border: 1px solid color-mix(in srgb, var(--a) 35%, transparent);
    }`),
  ).toEqual(['background: var(--a)', '--tint: transparent', 'border: 1px solid var(--a)']);
});

it('has a fallback for every mix in the stylesheets', () => {
  const css = readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.css'))
    .map((file) => readFileSync(`src/${file}`, 'utf8'))
    .join('\n');
  const fallbacks = fallbacksOf(css);
  expect(fallbacks).toHaveLength(css.match(/color-mix\([^;]*;/g).length);
  expect(fallbacks.join()).not.toContain('color-mix');
});
