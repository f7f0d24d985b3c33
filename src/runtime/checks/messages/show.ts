import { fact, type Words } from '../../../protocol/sentences/fact';
import { inEnglish } from '../../../protocol/sentences/inEnglish';

const LONGEST = 300;
const DEEPEST = 5;
const MOST_ITEMS = 12;

export const squeeze = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

export const shorten = (text: string, length = LONGEST): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const quote = (text: string): Words => fact('check.value.text', { text: shorten(text) });

interface AsymmetricMatcher {
  asymmetricMatch: unknown;
  sample?: unknown;
  inverse?: boolean;
}

export const isAsymmetricMatcher = (value: object): value is AsymmetricMatcher => 'asymmetricMatch' in value;

function showMatcher({ sample, inverse }: AsymmetricMatcher): Words {
  if (sample === undefined) return fact('check.value.anything');
  if (typeof sample === 'function') return fact('check.value.any', { type: sample.name.toLowerCase() });
  return fact(inverse ? 'check.value.without' : 'check.value.with', { part: show(sample) });
}

function showElement({ localName: tag, textContent }: Element): Words {
  const text = shorten(squeeze(textContent), 40);
  return text
    ? fact('check.value.elementWithText', { tag, text: quote(text) })
    : fact('check.value.element', { tag });
}

/** With commas between, as in code. */
export const inRow = (items: Words[][]): Words[] =>
  items.flatMap((item, index) => (index ? [', ', ...item] : item));

function list<Item>(items: Item[], showItem: (item: Item) => Words[]): Words[] {
  const count = items.length - MOST_ITEMS;
  const more = count > 0 ? [[fact('check.value.more', { count })]] : [];
  return inRow([...items.slice(0, MOST_ITEMS).map((item) => showItem(item)), ...more]);
}

function showObject(value: object, parents: object[]): Words[] {
  const inner = (child: unknown): Words[] => showValue(child, [...parents, value]);
  if (isAsymmetricMatcher(value)) return [showMatcher(value)];
  if (value instanceof Error) return [`${value.name}: ${value.message.split('\n')[0]}`];
  if (value instanceof RegExp) return [String(value)];
  if (value instanceof Date) return [value.toJSON() ?? fact('check.value.invalidDate')];
  if (value instanceof Promise) return [fact('check.value.promise')];
  if ('tagName' in value && 'textContent' in value) return [showElement(value as Element)];
  if (Object.prototype.toString.call(value) === '[object Generator]') return [fact('check.value.generator')];
  if (parents.includes(value) || parents.length >= DEEPEST) return ['…'];
  if (Array.isArray(value)) return ['[', ...list([...value], inner), ']'];
  if (value instanceof Set) return ['Set {', ...list([...value], inner), '}'];
  if (value instanceof Map)
    return ['Map {', ...list([...value], ([key, item]) => [...inner(key), ' => ', ...inner(item)]), '}'];
  const showKey = (key: string): string => (/^[\w$]+$/.test(key) ? key : `'${key}'`);
  const entries = list(Object.entries(value), ([key, item]) => [`${showKey(key)}: `, ...inner(item)]);
  return entries.length > 0 ? ['{ ', ...entries, ' }'] : ['{}'];
}

function showValue(value: unknown, parents: object[]): Words[] {
  if (typeof value === 'string') return [`'${value.replaceAll('\n', '\\n')}'`];
  if (typeof value === 'bigint') return [`${value}n`];
  if (typeof value === 'function')
    return [
      value.name ? fact('check.value.namedFunction', { name: value.name }) : fact('check.value.function'),
    ];
  if (typeof value === 'object' && value !== null) return showObject(value, parents);
  return [Object.is(value, -0) ? '-0' : String(value)];
}

/** A value as it reads inside a sentence. Unlike the console's form, it knows `expect.any` and its kin. */
export function show(value: unknown): Words {
  const parts: Words[] = [];
  let room = LONGEST;
  for (const part of showValue(value, [])) {
    const { length } = inEnglish(part);
    if (length > room) return { parts: [...parts, typeof part === 'string' ? shorten(part, room) : '…'] };
    parts.push(part);
    room -= length;
  }
  return { parts };
}
