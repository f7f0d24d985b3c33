import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_STACK_ID } from '../program';
import { isStackId, stackOf, STACKS } from './list';

it('runs a program that names no stack on dva-3, and refuses an unknown one', () => {
  expect([stackOf({}).id, DEFAULT_STACK_ID]).toEqual(['dva-3', 'dva-3']);
  expect(() => stackOf({ stack: 'dva-9' })).toThrow(/no stack "dva-9".*dva-3/);
  expect(['dva-3', 'constructor', 3].map(isStackId)).toEqual([true, false, false]);
});

describe.each(STACKS)('$id', ({ home, libraries, traits }) => {
  const require = createRequire(path.resolve(home, 'index.js'));
  const requireAsDva = createRequire(require.resolve('dva-core'));
  const read = (...parts) => readFileSync(path.resolve(home, 'node_modules', ...parts), 'utf8');

  it('names the versions that are installed', () => {
    const installed = libraries.map(({ name }) => [name, JSON.parse(read(name, 'package.json')).version]);
    expect(libraries.map(({ name, version }) => [name, version])).toEqual(installed);
  });

  it.each([
    ['dvaSaga', () => requireAsDva('redux-saga/effects')],
    ['importedSaga', () => require('redux-saga/effects')],
  ])('describes %s as it is', (trait, load) => {
    const { effectShape, resolvingPut, lacks } = traits[trait];
    const effects = load();
    expect('PUT' in effects.put({ type: 'a' }) ? 'keyed' : 'typed').toBe(effectShape);
    expect(resolvingPut.split('.').reduce((owner, key) => owner[key], effects)).toBeTypeOf('function');
    expect(lacks.filter((name) => name in effects)).toEqual([]);
  });

  it('names the effect types that dva accepts', () => {
    const [, accepted] = /\[('watcher'.*?)\]\.indexOf/.exec(
      readFileSync(require.resolve('dva-core'), 'utf8'),
    );
    expect(accepted.match(/\w+/g).sort()).toEqual([...traits.effectTypes].sort());
  });

  it('calls no export removed that is still there', () => {
    for (const [specifier, removed] of Object.entries(traits.removedExports)) {
      // dva/router passes on react-router-dom, and cannot start without a browser.
      const exports = require(specifier === 'dva/router' ? 'react-router-dom' : specifier);
      expect(
        Object.keys(removed).filter((name) => name in exports),
        specifier,
      ).toEqual([]);
    }
  });
});
