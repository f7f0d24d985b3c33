import type { Value } from '../../../protocol/value';
import { cut } from '../../values/line';
import { snapshot } from '../../values/snapshot';
import { isObject } from '../isObject';
import { Accessor } from '../state/contents';

const BRIEF_VALUES = 8;
const BRIEF_LENGTH = 160;

/** A value on one short line, with nothing to expand. */
export function brief(value: unknown): Value {
  if (value instanceof Accessor) return { kind: 'keyword', text: '[Getter]' };
  const whole = snapshot(value, { maxValues: BRIEF_VALUES });
  return { kind: whole.kind, ...cut(whole, BRIEF_LENGTH) };
}

export const keyText = (key: unknown): string =>
  isObject(key) || typeof key === 'function' ? brief(key).text : String(key);

/** A copy of an action without the given keys or the promise callbacks that dva adds. Getters stay unread. */
export function without(action: object, ...keys: string[]): Record<string, unknown> {
  const copy = {};
  for (const key of Object.keys(action)) {
    const descriptor = Object.getOwnPropertyDescriptor(action, key);
    if (descriptor && !keys.includes(key) && !key.startsWith('__dva_')) {
      Object.defineProperty(copy, key, descriptor);
    }
  }
  return copy;
}
