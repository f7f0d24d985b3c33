export interface Entry {
  /** An `item` shows no key, a `property` shows `key: value`, and a `pair` shows `key => value`. */
  form: 'item' | 'property' | 'pair';
  key: unknown;
  value?: unknown;
  /** Stands in for a value that cannot be read safely. */
  note?: string;
}

export interface Shape {
  label: string;
  /** Absent when the label says it all; the entries then show only on expanding. */
  brackets?: '[]' | '{}';
  entries: Entry[];
  size: number;
}

const tagOf = (object: object): string => Object.prototype.toString.call(object).slice(8, -1);

function classNameOf(object: object): string {
  const prototype = Object.getPrototypeOf(object) as object | null;
  const owner = prototype && (Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value as unknown);
  const name = typeof owner === 'function' && owner.name && owner !== Object ? owner.name : tagOf(object);
  return name === 'Object' ? '' : name;
}

function readProperty(object: object, key: PropertyKey, form: Entry['form']): Entry {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  if (!descriptor) return { form, key, note: '<empty>' };
  // Reading through the object, not the descriptor, sees an immer draft's newest value.
  if ('value' in descriptor || tagOf(object) === 'Module')
    return { form, key, value: Reflect.get(object, key) };
  return { form, key, note: '[Getter]' };
}

function properties(object: object, limit: number): Pick<Shape, 'entries' | 'size'> {
  const keys = Reflect.ownKeys(object).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(object, key),
  );
  return {
    entries: keys.slice(0, limit).map((key) => readProperty(object, key, 'property')),
    size: keys.length,
  };
}

function first<Item>(items: Iterable<Item>, limit: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) {
    if (taken.length >= limit) break;
    taken.push(item);
  }
  return taken;
}

/** Browser objects keep their data behind getters on the prototype; these are the ones worth showing. */
const BROWSER_FIELDS: Record<string, string[]> = {
  Response: ['status', 'ok', 'url'],
  Request: ['method', 'url'],
  URL: ['href'],
  AbortSignal: ['aborted'],
};

function describeElement(element: Element): string {
  const attributes = [...element.attributes].map(({ name, value }) => ` ${name}="${value}"`);
  return `<${element.localName}${attributes.join('')}>`;
}

/** Says what an object is and lists up to `limit` of the things in it. */
export function describeObject(object: object, limit: number): Shape {
  const name = classNameOf(object);
  const labelled = (label: string): Shape => ({ label, entries: [], size: 0 });

  if (Array.isArray(object) || (ArrayBuffer.isView(object) && 'length' in object)) {
    const size = object.length as number;
    const entries = Array.from({ length: Math.min(size, limit) }, (_, index) =>
      readProperty(object, index, 'item'),
    );
    return { label: name === 'Array' ? '' : `${name}(${size})`, brackets: '[]', entries, size };
  }
  if (object instanceof Map || object instanceof URLSearchParams) {
    const entries = first<[unknown, unknown]>(object, limit).map(([key, value]): Entry => ({
      form: 'pair',
      key,
      value,
    }));
    const size = object instanceof Map ? object.size : [...object].length;
    return { label: `${name}(${size})`, brackets: '{}', entries, size };
  }
  if (object instanceof Set) {
    const entries = first(object, limit).map((value, key): Entry => ({ form: 'item', key, value }));
    return { label: `${name}(${object.size})`, brackets: '{}', entries, size: object.size };
  }
  if (object instanceof Error) {
    const label = object.message ? `${object.name}: ${object.message}` : object.name;
    const { entries, size } = properties(object, limit);
    const cause = limit > 0 && Object.getOwnPropertyDescriptor(object, 'cause')?.enumerable === false;
    if (cause) entries.push(readProperty(object, 'cause', 'property'));
    return { label, entries, size: size + Number(cause) };
  }
  if (object instanceof Date)
    return labelled(Number.isNaN(object.getTime()) ? 'Invalid Date' : object.toISOString());
  if (object instanceof RegExp) return labelled(String(object));
  if (object === globalThis) return labelled('Window');
  if (typeof Element === 'function' && object instanceof Element) return labelled(describeElement(object));

  const fields = Object.hasOwn(BROWSER_FIELDS, tagOf(object)) ? BROWSER_FIELDS[tagOf(object)] : undefined;
  if (!fields) return { label: name, brackets: '{}', ...properties(object, limit) };
  const entries = fields.map((key): Entry => ({ form: 'property', key, value: Reflect.get(object, key) }));
  return { label: name, brackets: '{}', entries, size: entries.length };
}
