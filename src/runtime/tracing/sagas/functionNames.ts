import type { SagaEdition } from '../../../protocol/stacks/stack';
import type { ModuleExports } from '../../run';
import { readInstruction } from './readInstruction';

const worker = (): void => {};

/** Arguments that each helper accepts, to see which internal function its effect would run. */
const PROBES: Record<string, unknown[]> = {
  takeEvery: ['*', worker],
  takeLatest: ['*', worker],
  takeLeading: ['*', worker],
  throttle: [1, '*', worker],
  debounce: [1, '*', worker],
  retry: [1, 1, worker],
  delay: [1],
  select: [],
};

const WATCHING_HELPERS = new Set(['takeEvery', 'takeLatest', 'takeLeading', 'throttle', 'debounce']);

/** The libraries' internal functions have other names, or none, once they are bundled. */
const libraryNames = new WeakMap<object, string>();

export function nameLibraryFunction(fn: unknown, name: string): void {
  if (typeof fn === 'function') libraryNames.set(fn, name);
}

export function learnHelpers(effects: ModuleExports, edition: SagaEdition): void {
  for (const [name, args] of Object.entries(PROBES)) {
    const helper = effects[name];
    if (typeof helper === 'function') {
      const { fn, selector } = readInstruction(helper(...args), edition).payload;
      nameLibraryFunction(fn ?? selector, name);
    }
  }
}

export const libraryNameOf = (fn: unknown): string | undefined =>
  typeof fn === 'function' ? libraryNames.get(fn) : undefined;

export const isWatchingHelper = (fn: unknown): boolean => WATCHING_HELPERS.has(libraryNameOf(fn) ?? '');

export function nameOf(fn: unknown): string {
  const own = typeof fn === 'function' && typeof fn.name === 'string' ? fn.name.replace(/^bound /, '') : '';
  return libraryNameOf(fn) ?? (own || 'anonymous');
}
