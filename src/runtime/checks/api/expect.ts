import { fact, type Words } from '../../../protocol/sentences/fact';
import { describeMismatch, type Mismatch } from '../messages/describeMismatch';
import { authored, Failure } from '../messages/Failure';
import { show } from '../messages/show';
import type { Session } from '../Session';

type Matchers = Record<string, (...args: unknown[]) => unknown>;

interface Subject {
  actual: unknown;
  label?: Words;
  negated: boolean;
  promise?: 'resolves' | 'rejects';
}

function match(
  session: Session,
  { actual, label, negated }: Subject,
  matcher: string,
  args: unknown[],
): void {
  const mismatch: Mismatch = { actual, label, negated, matcher, args };
  const watched = (): unknown => {
    try {
      return (actual as () => unknown)();
    } catch (error) {
      mismatch.thrown = { error };
      throw error;
    }
  };
  const assertion = session.matchers.expect(
    matcher.startsWith('toThrow') && typeof actual === 'function' ? watched : actual,
  );
  if (!(matcher in assertion)) throw new Failure(fact('check.faulty.matcher', { matcher }));
  try {
    ((negated ? assertion.not : assertion) as unknown as Matchers)[matcher]?.(...args);
  } catch {
    throw new Failure(describeMismatch(mismatch, session.matchers));
  }
}

async function matchSettled(
  session: Session,
  subject: Subject,
  matcher: string,
  args: unknown[],
): Promise<void> {
  const { actual, label = fact('check.subject.promise'), promise } = subject;
  if (typeof (actual as Partial<Promise<unknown>> | undefined)?.then !== 'function') {
    const values = { subject: subject.label ?? fact('check.subject.value'), actual: show(actual) };
    throw new Failure(fact('check.expected.promise', values));
  }
  const [result] = await Promise.allSettled([actual]);
  if (result.status === 'fulfilled') {
    if (promise === 'rejects')
      throw new Failure(fact('check.expected.reject', { subject: label, actual: show(result.value) }));
    return match(session, { ...subject, actual: result.value }, matcher, args);
  }
  if (promise === 'resolves')
    throw new Failure(fact('check.expected.resolve', { subject: label, actual: show(result.reason) }));
  const rethrow = (): never => {
    throw result.reason;
  };
  return match(
    session,
    { ...subject, actual: matcher.startsWith('toThrow') ? rethrow : result.reason },
    matcher,
    args,
  );
}

const assertionOn = (session: Session, subject: Subject): object =>
  new Proxy(
    {},
    {
      get(_, name) {
        if (typeof name === 'symbol' || name === 'then') return undefined;
        if (name === 'not') return assertionOn(session, { ...subject, negated: !subject.negated });
        if (name === 'resolves' || name === 'rejects')
          return assertionOn(session, { ...subject, promise: name });
        return (...args: unknown[]) => {
          session.assertions++;
          if (!subject.promise) return match(session, subject, name, args);
          return session.track(
            subject.label
              ? fact('check.wait.subject', { subject: subject.label })
              : fact('check.wait.promise'),
            matchSettled(session, subject, name, args),
          );
        };
      },
    },
  );

/** Vitest's `expect`, failing in sentences that a newcomer can read. */
export function createExpect(session: Session): unknown {
  const { any, anything, arrayContaining, objectContaining, stringContaining, stringMatching, not } =
    session.matchers.expect;
  const expect = (actual: unknown, label?: string): object =>
    assertionOn(session, {
      actual,
      label: label === undefined ? undefined : authored(label),
      negated: false,
    });
  return Object.assign(expect, {
    any,
    anything,
    arrayContaining,
    objectContaining,
    stringContaining,
    stringMatching,
    not,
  });
}
