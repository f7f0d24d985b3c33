import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { restoreNames } from './restoreNames';

const SOURCE = `(() => {
  function finish(destroy, unrelated) { return [destroy(), unrelated]; }
  function show(instance) { return instance.render(); }
  return { finish, show };
})()`;
const build = (minifyIdentifiers: boolean, source = SOURCE): string =>
  transformSync(source, { minifyWhitespace: true, minifyIdentifiers }).code;

it('restores the names that an error can quote, and no others', () => {
  const code = restoreNames(build(true), build(false));
  const { finish, show } = (0, eval)(code);
  expect(finish(() => 1, 2)).toEqual([1, 2]);
  expect(() => finish(null)).toThrow('destroy is not a function');
  expect(() => show({})).toThrow('instance.render is not a function');
  expect(code).not.toContain('unrelated');
});

it('keeps the key of a shorthand property', () => {
  expect(restoreNames('(e)=>[e(),{e}]', '(stop)=>[stop(),{e:stop}]')).toBe('(stop)=>[stop(),{e:stop}]');
});

it('leaves a name that would capture another variable', () => {
  expect(restoreNames('(e,fn)=>e(fn)', '(fn,value)=>fn(value)')).toBe('(e,fn)=>e(fn)');
});

it('refuses builds that do not match', () => {
  expect(() => restoreNames(build(true), build(false, '(a) => a'))).toThrow('differs');
});
