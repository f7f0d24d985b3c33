const LONGEST = 300;
const DEEPEST = 5;
const MOST_ITEMS = 12;

export const squeeze = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

export const shorten = (text: string, length = LONGEST): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const quote = (text: string): string => `“${shorten(text)}”`;

interface AsymmetricMatcher {
  asymmetricMatch: unknown;
  sample?: unknown;
  inverse?: boolean;
}

export const isAsymmetricMatcher = (value: object): value is AsymmetricMatcher => 'asymmetricMatch' in value;

function showMatcher(matcher: AsymmetricMatcher, inner: (value: unknown) => string): string {
  const { sample, inverse } = matcher;
  if (sample === undefined) return 'anything';
  if (typeof sample === 'function') return `any ${sample.name.toLowerCase()}`;
  return `something ${inverse ? 'without' : 'with'} ${inner(sample)}`;
}

function list<Item>(items: Item[], showItem: (item: Item) => string): string {
  const more = items.length > MOST_ITEMS ? [`… ${items.length - MOST_ITEMS} more`] : [];
  return [...items.slice(0, MOST_ITEMS).map((item) => showItem(item)), ...more].join(', ');
}

function showObject(value: object, parents: object[]): string {
  const inner = (child: unknown): string => showValue(child, [...parents, value]);
  if (isAsymmetricMatcher(value)) return showMatcher(value, inner);
  if (value instanceof Error) return `${value.name}: ${value.message.split('\n')[0]}`;
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date';
  if (value instanceof Promise) return 'a promise';
  if ('tagName' in value && 'textContent' in value) {
    const element = value as Element;
    const text = shorten(squeeze(element.textContent), 40);
    return `the <${element.localName}>${text && ` ${quote(text)}`}`;
  }
  if (Object.prototype.toString.call(value) === '[object Generator]') return 'a generator object';
  if (parents.includes(value) || parents.length >= DEEPEST) return '…';
  if (Array.isArray(value)) return `[${list([...value], inner)}]`;
  if (value instanceof Set) return `Set {${list([...value], inner)}}`;
  if (value instanceof Map)
    return `Map {${list([...value], ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  const showKey = (key: string): string => (/^[\w$]+$/.test(key) ? key : `'${key}'`);
  const entries = list(Object.entries(value), ([key, item]) => `${showKey(key)}: ${inner(item)}`);
  return entries ? `{ ${entries} }` : '{}';
}

function showValue(value: unknown, parents: object[]): string {
  if (typeof value === 'string') return `'${value.replaceAll('\n', '\\n')}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (typeof value === 'object' && value !== null) return showObject(value, parents);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A value as it reads inside a sentence. Unlike the console's form, it knows `expect.any` and its kin. */
export const show = (value: unknown): string => shorten(showValue(value, []));
