import { fact, type Words } from '../../../protocol/sentences/fact';
import { isAsymmetricMatcher, show } from './show';

type Equals = (actual: unknown, expected: unknown) => boolean;
type Branch = Record<string, unknown>;

const isBranch = (value: unknown): value is Branch =>
  typeof value === 'object' && value !== null && !isAsymmetricMatcher(value);

/** Points into two large values, where the reader would have to hunt. Nothing when they differ at the top. */
export function firstDifference(
  actual: unknown,
  expected: unknown,
  equals: Equals,
  onlyExpectedKeys = false,
): Words | undefined {
  let path = '';
  for (let depth = 0; depth < 10 && isBranch(actual) && isBranch(expected); depth++) {
    const [got, wanted] = [actual, expected];
    if (Array.isArray(got) !== Array.isArray(wanted)) break;
    if (Array.isArray(got) && got.length !== wanted.length) {
      const lengths = { expected: show(wanted.length), actual: got.length };
      return path
        ? fact('check.difference.lengthAt', { path, ...lengths })
        : fact('check.difference.length', lengths);
    }
    const keys = Object.keys(onlyExpectedKeys ? wanted : { ...wanted, ...got });
    const key = keys.find((name) => !equals(got[name], wanted[name]));
    if (key === undefined) break;
    path += Array.isArray(got) ? `[${key}]` : `${path && '.'}${key}`;
    [actual, expected] = [got[key], wanted[key]];
  }
  return path
    ? fact('check.difference.value', { path, expected: show(expected), actual: show(actual) })
    : undefined;
}
