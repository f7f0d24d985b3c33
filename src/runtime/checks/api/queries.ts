import { queries, type ByRoleOptions } from '@testing-library/dom';
import { Failure } from '../messages/Failure';
import { quote, show, squeeze } from '../messages/show';
import type { Session } from '../Session';
import { waitUntil, type WaitOptions } from './waiting';

/** Each completes "Expected to find …". */
const KINDS = {
  Role: '',
  Text: 'the text',
  LabelText: 'a field labelled',
  PlaceholderText: 'a field with the placeholder',
  DisplayValue: 'a field that holds',
  AltText: 'a picture described as',
  Title: 'an element titled',
  TestId: 'an element with the test id',
} as const;

type Kind = keyof typeof KINDS;
type QueryAll = (container: HTMLElement, matcher: unknown, options?: ByRoleOptions) => HTMLElement[];

const showMatcher = (matcher: unknown): string =>
  typeof matcher === 'string' ? quote(matcher) : show(matcher);

function describeWanted(kind: Kind, matcher: unknown, { name }: ByRoleOptions = {}): string {
  if (kind !== 'Role') return `${KINDS[kind]} ${showMatcher(matcher)}`;
  const role = String(matcher);
  return `${/^[aeiou]/.test(role) ? 'an' : 'a'} ${role}${name === undefined ? '' : ` named ${showMatcher(name)}`}`;
}

/** What the reader sees of an element, on one line. */
export const visibleText = (element: Element): string =>
  squeeze(element instanceof HTMLElement ? element.innerText : element.textContent);

function describeFound(container: HTMLElement, kind: Kind, matcher: unknown): string {
  const names = new Set<string>();
  if (kind === 'Role')
    queries.queryAllByRole(container, String(matcher), { name: (name) => Boolean(names.add(name)) });
  names.delete('');
  if (names.size > 0) return `found only ${[...names].slice(0, 8).map(quote).join(', ')}`;
  const place = container === document.body ? 'the preview' : 'that part of the preview';
  const text = visibleText(container);
  return text ? `${place} shows ${quote(text)}` : `${place} shows no text`;
}

/** Testing Library's queries, with a sentence in place of its dump of the document. */
export function createQueries(session: Session, getContainer: () => HTMLElement): Record<string, unknown> {
  const entries = (Object.keys(KINDS) as Kind[]).flatMap((kind) => {
    const queryAll = (matcher: unknown, options?: ByRoleOptions): HTMLElement[] =>
      (queries[`queryAllBy${kind}`] as QueryAll)(getContainer(), matcher, options);

    const getAll: typeof queryAll = (matcher, options) => {
      session.assertions++;
      const found = queryAll(matcher, options);
      if (found.length > 0) return found;
      const wanted = describeWanted(kind, matcher, options);
      throw new Failure(`Expected to find ${wanted}, but ${describeFound(getContainer(), kind, matcher)}.`);
    };

    const onlyOne = (getMany: typeof queryAll) => (matcher: unknown, options?: ByRoleOptions) => {
      const found = getMany(matcher, options);
      if (found.length <= 1) return found[0] ?? null;
      const wanted = describeWanted(kind, matcher, options);
      throw new Failure(`Expected to find ${wanted} once, but found it ${found.length} times.`);
    };

    const eventually =
      (get: (matcher: unknown, options?: ByRoleOptions) => unknown) =>
      (matcher: unknown, options?: ByRoleOptions, wait?: WaitOptions) =>
        waitUntil(session, describeWanted(kind, matcher, options), () => get(matcher, options), wait);

    return [
      [`queryAllBy${kind}`, queryAll],
      [`queryBy${kind}`, onlyOne(queryAll)],
      [`getAllBy${kind}`, getAll],
      [`getBy${kind}`, onlyOne(getAll)],
      [`findAllBy${kind}`, eventually(getAll)],
      [`findBy${kind}`, eventually(onlyOne(getAll))],
    ];
  });
  return Object.fromEntries(entries);
}
