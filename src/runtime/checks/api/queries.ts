import { queries, type ByRoleOptions } from '@testing-library/dom';
import { fact, type Words } from '../../../protocol/sentences/fact';
import { Failure } from '../messages/Failure';
import { quote, show, squeeze } from '../messages/show';
import type { Session } from '../Session';
import { waitUntil, type WaitOptions } from './waiting';

const KINDS = [
  'Role',
  'Text',
  'LabelText',
  'PlaceholderText',
  'DisplayValue',
  'AltText',
  'Title',
  'TestId',
] as const;

type Kind = (typeof KINDS)[number];
type QueryAll = (container: HTMLElement, matcher: unknown, options?: ByRoleOptions) => HTMLElement[];

/** A pattern that only finds its words within a longer text. */
const PLAIN_PATTERN = /^\^?([^\\^$.*+?()[\]{}|]+)\$?$/;

function showMatcher(matcher: unknown): Words {
  const text = matcher instanceof RegExp ? PLAIN_PATTERN.exec(matcher.source)?.[1] : matcher;
  return typeof text === 'string' ? quote(text) : show(matcher);
}

function describeWanted(kind: Kind, matcher: unknown, { name }: ByRoleOptions = {}): Words {
  if (kind !== 'Role') return fact(`check.wanted.${kind}`, { text: showMatcher(matcher) });
  const role = String(matcher);
  const hasVowel = /^[aeiou]/.test(role);
  if (name === undefined) return fact(hasVowel ? 'check.wanted.vowelRole' : 'check.wanted.role', { role });
  return fact(hasVowel ? 'check.wanted.namedVowelRole' : 'check.wanted.namedRole', {
    role,
    name: showMatcher(name),
  });
}

/** What the reader sees of an element, on one line. */
export const visibleText = (element: Element): string =>
  squeeze(element instanceof HTMLElement ? element.innerText : element.textContent);

function describeAbsence(wanted: Words, container: HTMLElement, role: string | undefined): Words {
  const names = new Set<string>();
  if (role) queries.queryAllByRole(container, role, { name: (name) => Boolean(names.add(name)) });
  names.delete('');
  if (names.size > 0) return fact('check.find.others', { wanted, names: [...names].slice(0, 8).map(quote) });
  const isWhole = container === document.body;
  const text = visibleText(container);
  if (!text) return fact(isWhole ? 'check.find.noText' : 'check.find.noTextInPart', { wanted });
  return fact(isWhole ? 'check.find.text' : 'check.find.textInPart', { wanted, text: quote(text) });
}

/** Testing Library's queries, with a sentence in place of its dump of the document. */
export function createQueries(session: Session, getContainer: () => HTMLElement): Record<string, unknown> {
  const entries = KINDS.flatMap((kind) => {
    const queryAll = (matcher: unknown, options?: ByRoleOptions): HTMLElement[] =>
      (queries[`queryAllBy${kind}`] as QueryAll)(getContainer(), matcher, options);

    const getAll: typeof queryAll = (matcher, options) => {
      session.assertions++;
      const found = queryAll(matcher, options);
      if (found.length > 0) return found;
      const role = kind === 'Role' ? String(matcher) : undefined;
      throw new Failure(describeAbsence(describeWanted(kind, matcher, options), getContainer(), role));
    };

    const onlyOne = (getMany: typeof queryAll) => (matcher: unknown, options?: ByRoleOptions) => {
      const found = getMany(matcher, options);
      if (found.length <= 1) return found[0] ?? null;
      const wanted = describeWanted(kind, matcher, options);
      throw new Failure(fact('check.find.several', { wanted, count: found.length }));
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
