import * as sucrase from 'sucrase';
import { assetFor } from '../../protocol/site/assets';
import type { Stack } from '../../protocol/stacks/stack';
import type { Guard } from '../Guard';
import type { ModuleExports } from '../run';
import type { AssetStore } from './AssetStore';

type Wrapper = (exports: ModuleExports) => ModuleExports;

/** Enough of Node's `process` for code that was written for a bundler. */
export const createProcess = (): object => ({ env: { NODE_ENV: 'development' }, browser: true });

function writableCopy(exports: ModuleExports): ModuleExports {
  if (typeof exports === 'function') return exports;
  return exports.__esModule
    ? Object.defineProperty({ ...exports }, '__esModule', { value: true })
    : { ...exports };
}

/**
 * The libraries of one run. Each starts afresh, because they keep state: dva/dynamic remembers its models,
 * and React gives most warnings only once.
 */
export class Libraries {
  private readonly loaders = new Map<string, Record<string, () => unknown>>();
  private readonly exports = new Map<string, unknown>([['sucrase', sucrase]]);
  private readonly wrappers: { specifier: string; wrap: Wrapper }[] = [];

  constructor(
    private readonly stack: Stack,
    private readonly assets: AssetStore,
    private readonly guard: Guard,
  ) {}

  wrap(specifier: string, wrap: Wrapper): void {
    this.wrappers.push({ specifier, wrap });
  }

  load(specifier: string): Promise<void> {
    return this.assets.load(assetFor(this.stack, specifier));
  }

  /** Starts a library that has been loaded. */
  readonly require = (specifier: string): unknown => {
    if (!this.exports.has(specifier)) {
      let exports = this.guard.excuse(() => this.loadersOf(assetFor(this.stack, specifier))[specifier]?.());
      for (const wrapper of this.wrappers) {
        if (wrapper.specifier === specifier) exports = wrapper.wrap(writableCopy(exports as ModuleExports));
      }
      this.exports.set(specifier, exports);
    }
    return this.exports.get(specifier);
  };

  private loadersOf(name: string): Record<string, () => unknown> {
    let loaders = this.loaders.get(name);
    if (!loaders) {
      const start = this.assets.get(name);
      if (!start) throw new Error(`The library '${name}' has not been loaded.`);
      const module = { exports: {} };
      start(module, this.require, createProcess());
      loaders = module.exports;
      this.loaders.set(name, loaders);
    }
    return loaders;
  }
}
