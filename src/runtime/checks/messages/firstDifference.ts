import { isAsymmetricMatcher, show } from './show';

type Equals = (actual: unknown, expected: unknown) => boolean;
type Branch = Record<string, unknown>;

const isBranch = (value: unknown): value is Branch =>
  typeof value === 'object' && value !== null && !isAsymmetricMatcher(value);

/** Points into two large values, where the reader would have to hunt. Empty when they differ at the top. */
export function firstDifference(
  actual: unknown,
  expected: unknown,
  equals: Equals,
  onlyExpectedKeys = false,
): string {
  let path = '';
  for (let depth = 0; depth < 10 && isBranch(actual) && isBranch(expected); depth++) {
    const [got, wanted] = [actual, expected];
    if (Array.isArray(got) !== Array.isArray(wanted)) break;
    if (Array.isArray(got) && got.length !== wanted.length) {
      return `${path ? `At ${path} the` : 'The'} length should be ${show(wanted.length)}, not ${got.length}.`;
    }
    const keys = Object.keys(onlyExpectedKeys ? wanted : { ...wanted, ...got });
    const key = keys.find((name) => !equals(got[name], wanted[name]));
    if (key === undefined) break;
    path += Array.isArray(got) ? `[${key}]` : `${path && '.'}${key}`;
    [actual, expected] = [got[key], wanted[key]];
  }
  return path && `At ${path} it should be ${show(expected)}, not ${show(actual)}.`;
}
