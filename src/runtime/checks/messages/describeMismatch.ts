import { firstDifference } from './firstDifference';
import { show } from './show';

export interface Mismatch {
  /** What the check calls the value, as in `the count`. */
  label?: string;
  actual: unknown;
  matcher: string;
  args: unknown[];
  negated: boolean;
  /** What the function threw, for `toThrow`. */
  thrown?: { error: unknown };
}

export interface Comparisons {
  equals(actual: unknown, expected: unknown): boolean;
  matchesObject(actual: unknown, expected: unknown): boolean;
}

const times = (count: unknown): string => (count === 1 ? 'once' : `${show(count)} times`);
const showAll = (values: unknown[]): string => `(${values.map(show).join(', ')})`;
const followedBy =
  (words: string) =>
  ([expected]: unknown[]): string =>
    `${words} ${show(expected)}`;

/** Each completes "Expected the count to …". Any other matcher is spelled out from its name. */
const WISHES: Record<string, (args: unknown[]) => string> = {
  toEqual: followedBy('be'),
  toStrictEqual: followedBy('be'),
  toContainEqual: followedBy('contain'),
  toMatchObject: followedBy('include'),
  toBeNaN: () => 'be NaN',
  toBeCloseTo: followedBy('be about'),
  toBeGreaterThanOrEqual: followedBy('be at least'),
  toBeLessThanOrEqual: followedBy('be at most'),
  toBeTypeOf: ([type]) => `be of type ${String(type)}`,
  toBeInstanceOf: ([type]) => `be an instance of ${(type as { name: string }).name}`,
  toHaveLength: followedBy('have a length of'),
  toHaveProperty: ([name, ...value]) =>
    [`have the property ${show(name)}`, ...value.map(show)].join(' set to '),
  toThrow: (args) => ['throw an error', ...args.map(show)].join(' like '),
  toHaveBeenCalledTimes: ([count]) => `have been called ${times(count)}`,
  toHaveBeenCalledWith: (args) => `have been called with ${showAll(args)}`,
};

function wish({ matcher, args }: Mismatch): string {
  const words = matcher.replace(/^to/, '').replace(/(?!^)[A-Z]/g, ' $&');
  return WISHES[matcher]?.(args) ?? `${words.toLowerCase()} ${args.map(show).join(', ')}`.trim();
}

function fact({ actual, matcher, thrown }: Mismatch): string {
  if (matcher.startsWith('toThrow')) return thrown ? `it threw ${show(thrown.error)}` : 'it threw nothing';
  const calls = (actual as { mock?: { calls?: unknown[][] } } | undefined)?.mock?.calls;
  if (calls?.length === 0) return 'it was never called';
  if (calls) return `it was called ${times(calls.length)}, with ${calls.slice(0, 5).map(showAll).join(', ')}`;
  const length = (actual as { length?: number } | undefined)?.length;
  if (matcher === 'toHaveLength' && length !== undefined) return `its length was ${length}: ${show(actual)}`;
  return `got ${show(actual)}`;
}

const EASY_TO_COMPARE = 50;

export function describeMismatch(mismatch: Mismatch, { equals, matchesObject }: Comparisons): string {
  const { label, actual, matcher, args, negated } = mismatch;
  const subject = `Expected ${label ?? 'the value'}`;
  const [expected] = args;

  if (matcher === 'toBe' && typeof expected === 'object' && expected !== null) {
    if (negated) return `${subject} to be a new object, but got the very same one.`;
    if (equals(actual, expected)) return `${subject} to be the very same object, but got a copy of it.`;
  }
  const sentence = `${subject} ${negated ? 'not to' : 'to'} ${wish(mismatch)}, but ${fact(mismatch)}.`;
  const isPartial = matcher === 'toMatchObject';
  const isDeep = isPartial || matcher === 'toEqual' || matcher === 'toStrictEqual';
  if (negated || !isDeep || show(actual).length <= EASY_TO_COMPARE) return sentence;
  return `${sentence} ${firstDifference(actual, expected, isPartial ? matchesObject : equals, isPartial)}`.trim();
}
