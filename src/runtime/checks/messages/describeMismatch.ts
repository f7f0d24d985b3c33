import { fact, type SentenceId, type Words } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';
import { firstDifference } from './firstDifference';
import { inRow, show } from './show';

export interface Mismatch {
  /** What the check calls the value, as in `the count`. */
  label?: Words;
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

type WishIn<Id> = Id extends `check.expectedNot.${infer Wish}` ? Wish : never;

/** Which sentence says what a matcher wanted, and what goes into it. */
type Wish = [sentence: WishIn<SentenceId>, expected?: Words, value?: Words];

const showAll = (values: unknown[]): Words => ({ parts: inRow(values.map((value) => [show(value)])) });
const wishFor =
  (sentence: Wish[0]) =>
  ([expected]: unknown[]): Wish => [sentence, show(expected)];

const WISHES: Record<string, (args: unknown[]) => Wish> = {
  toBe: wishFor('be'),
  toEqual: wishFor('be'),
  toStrictEqual: wishFor('be'),
  toBeNull: () => ['be', 'null'],
  toBeUndefined: () => ['be', 'undefined'],
  toBeNaN: () => ['be', 'NaN'],
  toBeDefined: () => ['beDefined'],
  toBeTruthy: () => ['beTruthy'],
  toBeFalsy: () => ['beFalsy'],
  toBeOneOf: wishFor('beOneOf'),
  toContain: wishFor('contain'),
  toContainEqual: wishFor('contain'),
  toMatch: wishFor('match'),
  toMatchObject: wishFor('include'),
  toBeCloseTo: wishFor('beAbout'),
  toBeGreaterThan: wishFor('beOver'),
  toBeLessThan: wishFor('beUnder'),
  toBeGreaterThanOrEqual: wishFor('beAtLeast'),
  toBeLessThanOrEqual: wishFor('beAtMost'),
  toBeTypeOf: ([type]) => ['beOfType', String(type)],
  toBeInstanceOf: ([type]) => ['beInstanceOf', (type as { name: string }).name],
  toHaveLength: wishFor('haveLength'),
  toHaveProperty: ([name, ...value]) => [
    value.length ? 'havePropertySet' : 'haveProperty',
    show(name),
    show(value[0]),
  ],
  toThrow: (args) => (args.length > 0 ? ['throwLike', show(args[0])] : ['throw']),
  toHaveBeenCalled: () => ['beCalled'],
  toHaveBeenCalledOnce: () => ['beCalledOnce'],
  toHaveBeenCalledTimes: ([count]) => (count === 1 ? ['beCalledOnce'] : ['beCalledTimes', show(count)]),
  toHaveBeenCalledWith: (args) => ['beCalledWith', showAll(args)],
};

/** Any other matcher is shown as the code that called it. */
const wishOf = ({ matcher, args }: Mismatch): Wish =>
  WISHES[matcher.replace('toThrowError', 'toThrow')]?.(args) ?? [
    'satisfy',
    { parts: [`${matcher}(`, showAll(args), ')'] },
  ];

function describeCalls(calls: unknown[][]): Words {
  if (calls.length === 0) return fact('check.found.noCalls');
  const shown = calls.slice(0, 5).map((args) => ({ parts: ['(', showAll(args), ')'] }));
  return calls.length === 1
    ? fact('check.found.oneCall', { calls: shown })
    : fact('check.found.calls', { count: calls.length, calls: shown });
}

function describeFound({ actual, matcher, thrown }: Mismatch): Words {
  if (matcher.startsWith('toThrow'))
    return thrown
      ? fact('check.found.thrown', { error: show(thrown.error) })
      : fact('check.found.nothingThrown');
  const { mock, length } = (actual ?? {}) as { mock?: { calls?: unknown[][] }; length?: number };
  if (mock?.calls) return describeCalls(mock.calls);
  return matcher === 'toHaveLength' && length !== undefined
    ? fact('check.found.length', { length: show(length), actual: show(actual) })
    : fact('check.found.value', { actual: show(actual) });
}

const EASY_TO_COMPARE = 50;

export function describeMismatch(mismatch: Mismatch, { equals, matchesObject }: Comparisons): Words {
  const { label: subject = fact('check.subject.value'), actual, matcher, args, negated } = mismatch;
  const [wanted] = args;

  if (matcher === 'toBe' && typeof wanted === 'object' && wanted !== null) {
    if (negated) return fact('check.expected.newObject', { subject });
    if (equals(actual, wanted)) return fact('check.expected.sameObject', { subject });
  }
  const [wish, expected = '', value = ''] = wishOf(mismatch);
  const values = { subject, expected, value, found: describeFound(mismatch) };
  const sentence = fact(negated ? `check.expectedNot.${wish}` : `check.expected.${wish}`, values);
  const isPartial = matcher === 'toMatchObject';
  const isDeep = isPartial || matcher === 'toEqual' || matcher === 'toStrictEqual';
  if (negated || !isDeep || inEnglish(show(actual)).length <= EASY_TO_COMPARE) return sentence;
  const difference = firstDifference(actual, wanted, isPartial ? matchesObject : equals, isPartial);
  return difference ? { parts: [sentence, ' ', difference] } : sentence;
}
